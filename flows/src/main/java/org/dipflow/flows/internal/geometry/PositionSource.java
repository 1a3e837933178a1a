package org.dipflow.flows.internal.geometry;

/** The headers that give the traces' positions. */
public enum PositionSource {
  AUTO("the headers"),
  RECEIVER("receiver coordinates"),
  SOURCE("source coordinates"),
  MIDPOINT("midpoint coordinates"),
  GRID("inline and crossline numbers"),
  OFFSET("offsets"),
  WELL("depths in a well"),
  TRACE("the traces' numbers");

  private final String words;

  PositionSource(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
