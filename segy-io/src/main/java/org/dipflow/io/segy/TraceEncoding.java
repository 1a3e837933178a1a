package org.dipflow.io.segy;

import java.nio.ByteOrder;

/**
 * How the traces of one file are laid out in bytes.
 *
 * @param su whether bytes 181-240 are Seismic Unix's
 * @param headerBytes the standard header and any additional ones
 * @param samples in each trace, or in the longest
 * @param swappedTail whether bytes 181-200 are in the other byte order, as segyread leaves them
 */
record TraceEncoding(
    boolean su,
    ByteOrder order,
    SampleFormat format,
    ByteOrder sampleOrder,
    int headerBytes,
    int samples,
    boolean swappedTail) {
  /** The most samples in a trace. */
  static final int MAX_SAMPLES = 1 << 24;

  static TraceEncoding segy(ByteOrder order, SampleFormat format, int headerBytes, int samples) {
    return new TraceEncoding(false, order, format, order, headerBytes, samples, false);
  }

  static TraceEncoding su(
      ByteOrder order, ByteOrder sampleOrder, int samples, boolean swappedTail) {
    return new TraceEncoding(
        true, order, SampleFormat.IEEE, sampleOrder, SegyKeys.HEADER, samples, swappedTail);
  }

  /** Turns a header as stored into one of a single byte order, or back. */
  HeaderBytes mend(byte[] header) {
    HeaderBytes fields = fields(header);
    if (swappedTail) {
      fields.swap(SuFields.D1, SuFields.UNSCALE - 1, 4);
    }
    return fields;
  }

  int traceBytes() {
    return headerBytes + samples * format.bytes;
  }

  HeaderBytes fields(byte[] header) {
    return new HeaderBytes(header, order);
  }

  SampleCoder newCoder() {
    return new SampleCoder(format, sampleOrder, samples);
  }

  TraceEncoding withSamples(int count) {
    return new TraceEncoding(su, order, format, sampleOrder, headerBytes, count, swappedTail);
  }

  String formatName() {
    return su ? "SU" : "SEG-Y";
  }
}
