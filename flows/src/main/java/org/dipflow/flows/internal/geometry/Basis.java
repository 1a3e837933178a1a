package org.dipflow.flows.internal.geometry;

/** The headers that give the traces' positions. */
public enum Basis {
  AUTO("the headers"),
  RECEIVER("receiver coordinates"),
  SOURCE("source coordinates"),
  MIDPOINT("midpoint coordinates"),
  GRID("inline and crossline numbers"),
  OFFSET("offsets"),
  TRACE("the traces' numbers");

  private final String words;

  Basis(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
