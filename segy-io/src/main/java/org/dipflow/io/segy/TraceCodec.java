package org.dipflow.io.segy;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderCodec;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/** Turns one dataset's stored traces into values in metres and seconds. */
record TraceCodec(
    RawHeaders raw,
    SampleTiming timing,
    TimeScalars timeScalars,
    SegyOptions.Units units,
    CoordinateReader coordinates,
    Weights weights)
    implements HeaderCodec {

  /**
   * Which time scalars count. Their bytes were free before revision 1.
   *
   * @param fixed the scalar of all times; null if each header has its own
   * @param doubted whether some headers hold junk there, so that only a legal divisor is believed
   */
  record TimeScalars(@Nullable Integer fixed, boolean doubted) {
    int resolve(int stored) {
      if (fixed != null) {
        return fixed;
      }
      return HeaderScalars.isLegal(stored) && (stored < 0 || !doubted) ? stored : 1;
    }

    boolean areTrusted() {
      return fixed == null && !doubted;
    }
  }

  /** What becomes of the trace weight, which scales samples by 2^-trwf. */
  enum Weights {
    APPLIED,
    /** Any reader would see that it does not apply. */
    UNUSED,
    /** Only the user knows that it does not apply. */
    OVERRULED
  }

  TraceEncoding encoding() {
    return raw.encoding();
  }

  @Override
  public double get(byte[] stored, HeaderKey key) {
    HeaderBytes header = encoding().fields(stored);
    return switch (key.quantity()) {
      case NUMBER -> number(header, key);
      case DISTANCE -> raw.scaled(header, key, 1) * units.metres;
      case ELEVATION -> raw.scaled(header, key, elevationScalar(header)) * units.metres;
      case COORDINATE -> coordinates.get(raw, header, key, units);
      case TIME -> time(header, key);
    };
  }

  private double number(HeaderBytes header, HeaderKey key) {
    if (key.index() == SegyKeys.NS.index()) {
      return encoding().samples();
    }
    if (key.index() == SegyKeys.SP.index()) {
      return raw.scaled(header, key, (int) raw.get(header, SegyKeys.SCALSP));
    }
    return key.index() == SegyKeys.DT.index()
        ? new SampleTiming(timing.interval(), 1).stored()
        : raw.scaled(header, key, 1);
  }

  private int elevationScalar(HeaderBytes header) {
    int scalar = (int) raw.get(header, SegyKeys.SCALEL);
    return scalar < 0 || HeaderScalars.isLegal(scalar) ? scalar : 1;
  }

  int timeScalarOf(HeaderBytes header) {
    return timeScalars.resolve((int) raw.get(header, SegyKeys.TIME_SCALAR));
  }

  private double time(HeaderBytes header, HeaderKey key) {
    double time =
        HeaderScalars.apply(timeScalarOf(header), raw.get(header, key)) / timing.perSecond();
    return encoding().su() && key.equals(HeaderKey.DELRT)
        ? SuFields.delay(header, timing, time)
        : time;
  }

  /**
   * The trace of a header and the samples in a buffer.
   *
   * @param count the samples stored; zeros follow them
   */
  Trace trace(byte[] header, ByteBuffer from, int at, int count, SampleCoder coder) {
    var samples = new float[encoding().samples()];
    boolean exact = coder.decode(from, at, count, samples);
    int weight =
        weights == Weights.APPLIED ? (int) raw.get(encoding().fields(header), SegyKeys.TRWF) : 0;
    if (weight != 0) {
      double factor = Math.scalb(1.0, -weight);
      for (int i = 0; i < count; i++) {
        samples[i] = (float) (samples[i] * factor);
      }
    }
    Trace trace = Trace.of(Header.of(this, header), samples);
    if (exact && weight == 0) {
      return trace;
    }
    int width = encoding().format().bytes;
    var stored = new byte[samples.length * width];
    from.get(at, stored, 0, count * width);
    return trace.storedAs(stored);
  }

  /** The same for a whole trace, whose samples are decoded only if they are asked for. */
  Trace deferred(byte[] header, ByteBuffer from, int at, SampleCoder coder) {
    int count = encoding().samples();
    var bytes = new byte[count * encoding().format().bytes];
    from.get(at, bytes);
    return Trace.deferred(
        Header.of(this, header),
        bytes,
        count,
        () -> {
          synchronized (coder) {
            return trace(header, ByteBuffer.wrap(bytes), 0, count, coder);
          }
        });
  }

  /**
   * The time axis of a dataset that starts with these headers. Without an interval it counts
   * samples.
   */
  TimeAxis axis(List<HeaderBytes> headers) {
    double start = headers.isEmpty() ? 0 : time(headers.get(0), HeaderKey.DELRT);
    return new TimeAxis(encoding().samples(), timing.interval() > 0 ? timing.interval() : 1, start);
  }

  /** The custom keys of a dataset with these headers. */
  List<HeaderKey> customKeys(List<HeaderBytes> headers) {
    return Stream.concat(
            raw.moved().keySet().stream().filter(HeaderKey::isCustom),
            Stream.concat(SuFields.KEYS.keySet().stream(), Stream.of(SegyKeys.SCALSP))
                .filter(key -> raw.any(headers, List.of(key))))
        .distinct()
        .sorted(Comparator.comparing(HeaderKey::name))
        .toList();
  }
}
