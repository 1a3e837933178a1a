package org.dipflow.io.segy;

import java.nio.ByteOrder;

/**
 * How the traces of one file are laid out in bytes.
 *
 * @param su whether bytes 181-240 are Seismic Unix's
 * @param headerBytes the standard header and any additional ones
 * @param samples in each trace, or in the longest
 */
record Encoding(
    boolean su,
    ByteOrder order,
    SampleFormat format,
    ByteOrder sampleOrder,
    int headerBytes,
    int samples) {
  /** The most samples in a trace. */
  static final int MAX_SAMPLES = 1 << 24;

  int traceBytes() {
    return headerBytes + samples * format.bytes;
  }

  Fields fields(byte[] header) {
    return new Fields(header, order);
  }

  SampleCoder newCoder() {
    return new SampleCoder(format, sampleOrder, samples);
  }

  Encoding withSamples(int count) {
    return new Encoding(su, order, format, sampleOrder, headerBytes, count);
  }

  String formatName() {
    return su ? "SU" : "SEG-Y";
  }
}
