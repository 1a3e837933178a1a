package org.dipflow.spi.data;

/** Reads values from the stored header bytes of one dataset. It is shared between threads. */
@FunctionalInterface
public interface HeaderCodec {
  /**
   * A value in metres or seconds, with scalars applied; 0 if the dataset has no such key.
   * Geographic coordinates come as metres on a local map. {@code trid} has SEG-Y's codes.
   */
  double get(byte[] stored, HeaderKey key);
}
