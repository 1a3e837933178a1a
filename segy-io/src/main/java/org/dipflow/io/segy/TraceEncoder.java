package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;

/** Turns gathers into the bytes of SEG-Y or SU traces. */
final class TraceEncoder implements Encoder {
  private final TraceEncoding encoding;
  private final HeaderWriter headers;
  private final FileFrame frame;
  private final boolean mayRound;
  private final Log log;

  /**
   * Plans an output.
   *
   * @param mayRound whether the user chose the sample format, and so accepts its rounding
   */
  TraceEncoder(OutputConventions target, FileFrame frame, boolean mayRound, Log log) {
    this.encoding = target.encoding();
    this.headers = new HeaderWriter(target, log);
    this.frame = frame;
    this.mayRound = mayRound;
    this.log = log;
  }

  @Override
  public byte[] encode(Gather gather) {
    return encode(gather, byte[]::new);
  }

  @Override
  public byte[] encode(Gather gather, IntFunction<byte[]> room) {
    if (gather.time().count() != encoding.samples()) {
      throw new DataException(
          "a gather has "
              + gather.time().count()
              + " samples a trace, but the output was planned for "
              + encoding.samples());
    }
    long length = (long) gather.size() * encoding.traceBytes();
    if (length > Integer.MAX_VALUE - 8) {
      throw new DataException(
          "a gather of "
              + gather.size()
              + " traces is over 2 GB; read with a gather key that gives smaller ones");
    }
    byte[] bytes = room.apply((int) length);
    SampleCoder coder = encoding.newCoder();
    List<HeaderDraft> drafts = headers.write(gather.traces());
    for (int i = 0; i < drafts.size(); i++) {
      int at = i * encoding.traceBytes();
      putSamples(gather.traces().get(i), drafts.get(i), coder, bytes, at + encoding.headerBytes());
      System.arraycopy(
          encoding.mend(drafts.get(i).fields.bytes()).bytes(),
          0,
          bytes,
          at,
          encoding.headerBytes());
    }
    return bytes;
  }

  private void putSamples(Trace trace, HeaderDraft draft, SampleCoder coder, byte[] bytes, int at) {
    SampleFormat format = encoding.format();
    TraceCodec source = draft.source;
    boolean sameFormat = source != null && source.encoding().format() == format;
    // A reader weights integers and nothing else.
    boolean applied = source != null && source.weights() == TraceCodec.Weights.APPLIED;
    boolean sameBytes =
        source != null
            && sameFormat
            && !applied
            && source.encoding().sampleOrder().equals(encoding.sampleOrder());
    byte[] deferred = sameBytes ? trace.deferredBytes() : null;
    byte[] stored = deferred != null ? deferred : trace.stored();
    if (source != null && source.weights() == TraceCodec.Weights.OVERRULED) {
      draft.fields.put(SegyKeys.TRWF, 0);
    }
    if (source != null
        && sameFormat
        && stored != null
        && stored.length == encoding.samples() * format.bytes
        && (!applied || format.isInteger())) {
      System.arraycopy(stored, 0, bytes, at, stored.length);
      if (!source.encoding().sampleOrder().equals(encoding.sampleOrder())) {
        encoding.fields(bytes).swap(at + 1, at + stored.length, format.bytes);
      }
      return;
    }
    if (applied || (format.isInteger() && !sameFormat)) {
      draft.fields.put(SegyKeys.TRWF, 0);
    }
    if (source != null
        && stored != null
        && stored.length == encoding.samples() * source.encoding().format().bytes) {
      boolean weighted = applied && trace.header().get(SegyKeys.TRWF) != 0;
      if (!weighted && WideSamples.copy(stored, source.encoding(), encoding, bytes, at)) {
        return;
      }
      if (!source.encoding().format().isInteger() && hasInfinity(trace.samples())) {
        log.warn("samples beyond 3.4e38 are written as infinite; sample-format: double keeps them");
      }
    }
    if (!coder.encode(trace.samples(), bytes, at)) {
      if (format == SampleFormat.IBM) {
        log.warn("IBM floats have no NaN, so 0 is written; sample-format: ieee keeps it");
        return;
      }
      if (!mayRound) {
        throw new DataException(
            "samples with fractions do not fit the first input's "
                + format.label()
                + "; write with sample-format: ieee");
      }
      log.warn("samples are rounded to whole numbers for sample-format " + format.label());
    }
  }

  private static boolean hasInfinity(float[] samples) {
    return IntStream.range(0, samples.length).anyMatch(i -> Float.isInfinite(samples[i]));
  }

  @Override
  public Sink open(Path path) throws IOException {
    return new FileSink(path, frame);
  }

  @Override
  public boolean canStream() {
    return encoding.su();
  }
}
