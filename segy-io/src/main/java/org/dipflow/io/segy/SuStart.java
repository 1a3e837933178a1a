package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Settings;

/**
 * The start of SU data, from which its byte order is found: nothing records it.
 *
 * @param size the length of all the data; -1 if it is not yet known
 */
record SuStart(byte[] bytes, long size) {
  /** Enough for the longest trace and the next header. */
  static final int LENGTH = 2 * SegyKeys.HEADER + 4 * 0xffff;

  private static final ByteOrder BIG = ByteOrder.BIG_ENDIAN;
  private static final ByteOrder LITTLE = ByteOrder.LITTLE_ENDIAN;

  private int samples(ByteOrder order) {
    return bytes.length < SegyKeys.HEADER
        ? 0
        : new HeaderBytes(bytes, order).uint16(SegyKeys.NS.position());
  }

  private int traceBytes(ByteOrder order) {
    return SegyKeys.HEADER + 4 * samples(order);
  }

  /** How well an order predicts the second header and the size, from 0 to 5. */
  private int fit(ByteOrder order) {
    int next = traceBytes(order);
    if (samples(order) == 0) {
      return 0;
    }
    var all = new HeaderBytes(bytes, order);
    boolean second = next + SegyKeys.HEADER <= bytes.length;
    boolean sameCount = second && all.uint16(next + SegyKeys.NS.position()) == samples(order);
    boolean sameInterval =
        second
            && all.get(SegyKeys.DT) != 0
            && all.uint16(next + SegyKeys.DT.position()) == all.get(SegyKeys.DT);
    return size == next
        ? 3
        : (sameCount ? 3 : 0) + (sameInterval ? 1 : 0) + (size > 0 && size % next == 0 ? 1 : 0);
  }

  /** How surely this is SU. */
  double score() {
    if (TextRecords.startsLegibly(bytes)) {
      return 0;
    }
    int fit = Math.max(fit(BIG), fit(LITTLE));
    return fit >= 4 ? 0.95 : fit == 3 ? 0.7 : fit > 0 ? 0.08 : 0;
  }

  /**
   * How unlikely the first trace is in an order: real headers hold small numbers, and a round
   * interval.
   */
  private double oddness(ByteOrder order) {
    var all = new HeaderBytes(bytes, order);
    double bits = all.get(SegyKeys.DT) % 50 == 0 ? 0 : 12;
    for (HeaderKey key : HeaderKey.standard()) {
      if (key.position() < SegyKeys.NS.position()) {
        bits += Math.getExponent(1 + Math.abs(all.get(key)));
      }
    }
    return bits + 40 * wildShare(order, order);
  }

  private double wildShare(ByteOrder headers, ByteOrder samples) {
    return SampleHints.wildShare(
        new HeaderBytes(bytes, samples), SegyKeys.HEADER, traceBytes(headers));
  }

  ByteOrder order(Log log) {
    if (fit(BIG) != fit(LITTLE)) {
      return fit(BIG) > fit(LITTLE) ? BIG : LITTLE;
    }
    ByteOrder order = oddness(BIG) <= oddness(LITTLE) ? BIG : LITTLE;
    log.note(
        "the trace length fits either byte order; the values suggest "
            + SegyOptions.Endian.describe(order)
            + " (override: byte-order)");
    return order;
  }

  /** The encoding of the first trace. */
  TraceEncoding encoding(String source, Settings settings, Log log) {
    if (bytes.length == 0) {
      return TraceEncoding.su(settings.find(SegyOptions.BYTE_ORDER).orElse(BIG), BIG, 0, false);
    }
    if (TextRecords.startsLegibly(bytes)) {
      throw new DataException(
          source
              + " starts with text, so it is not SU; SEG-Y must be read from a file, or pass through segyread");
    }
    if (bytes.length < SegyKeys.HEADER) {
      throw new DataException(
          source + ": trace 1 is cut off at byte " + bytes.length + ", within its header");
    }
    boolean given = settings.isGiven(SegyOptions.SAMPLES);
    if (isPacked() && !given) {
      throw new DataException(
          source
              + " holds packed samples (trid 201 or 202); unpack them with suunpack1 or suunpack2");
    }
    if (samples(BIG) == 0 && !given) {
      throw new DataException(
          source
              + ": the first trace states no sample count; it is not SU, or an output that was never finished; if only the count is missing, give samples");
    }
    ByteOrder order = settings.find(SegyOptions.BYTE_ORDER).orElseGet(() -> order(log));
    ByteOrder other = order.equals(BIG) ? LITTLE : BIG;
    if (!settings.isGiven(SegyOptions.SAMPLE_BYTE_ORDER)
        && samples(order) >= 32
        && wildShare(order, order) > 0.3
        && wildShare(order, other) == 0) {
      log.warn(
          "the samples look "
              + SegyOptions.Endian.describe(other)
              + ", unlike the headers; if so, read with sample-byte-order: "
              + (other.equals(BIG) ? "big" : "little"));
    }
    boolean swappedTail =
        settings
            .find(SegyOptions.SWAPPED_TAIL)
            .orElseGet(() -> SuFields.hasSwappedTail(headers(order)));
    if (swappedTail && !settings.isGiven(SegyOptions.SWAPPED_TAIL)) {
      log.note(
          "cdpx, cdpy, iline and xline are in the other byte order, as segyread leaves them (override: swapped-tail)");
    }
    return TraceEncoding.su(
        order,
        settings.find(SegyOptions.SAMPLE_BYTE_ORDER).orElse(order),
        settings.find(SegyOptions.SAMPLES).orElse(samples(order)),
        swappedTail);
  }

  /** Whether the code says that samples have one or two bytes, and the length agrees. */
  private boolean isPacked() {
    return Stream.of(BIG, LITTLE)
        .anyMatch(
            order -> {
              int code = (int) new HeaderBytes(bytes, order).get(HeaderKey.TRID);
              return (code == 201 || code == 202) && fit(order) < 3;
            });
  }

  /** Copies of the headers, for as long as the traces have the first one's length. */
  List<HeaderBytes> headers(ByteOrder order) {
    List<HeaderBytes> headers = new ArrayList<>();
    for (int at = 0; at + SegyKeys.HEADER <= bytes.length; at += traceBytes(order)) {
      var header = new HeaderBytes(Arrays.copyOfRange(bytes, at, at + SegyKeys.HEADER), order);
      if (header.get(SegyKeys.NS) != samples(order)) {
        break;
      }
      headers.add(header);
    }
    return headers;
  }

  /** How to read SU data with these headers. */
  static SegyOrigin origin(
      TraceEncoding encoding, List<HeaderBytes> sample, Settings settings, Log log) {
    var survey = new HeaderConventions(encoding, sample, settings, log);
    Optional<HeaderBytes> first = sample.stream().findFirst();
    double stored = survey.storedInterval();
    SampleTiming timing =
        settings
            .find(SegyOptions.INTERVAL)
            .map(interval -> SampleTiming.given(interval, stored))
            .or(() -> first.flatMap(SuFields::timing))
            .orElseGet(
                () ->
                    stored > 0 || first.isEmpty()
                        ? SampleTiming.ofStored(StatedIntervals.withoutSign(stored, log), 1)
                        : withoutDt(first.get(), log));
    Optional<SegyOptions.Units> units = first.flatMap(SuFields::units);
    return SegyOrigin.ofSu(
        survey.codec(timing, units),
        units.isPresent() || settings.isGiven(SegyOptions.UNITS),
        !encoding.swappedTail()
            && first.filter(header -> header.int32(SuFields.NTR) > 0).isPresent());
  }

  private static SampleTiming withoutDt(HeaderBytes header, Log log) {
    double d1 =
        Math.max(0, Double.parseDouble(Float.toString((float) SuFields.get(header, SuFields.D1))));
    if (d1 > 0) {
      log.note(
          "dt is 0; taking d1, "
              + Dimension.TIME.format(d1)
              + ", as the sample interval (override: interval)");
    } else {
      log.warn(
          "no sample interval is stated, so times count samples and the data can be copied but not filtered; give it, as in interval: 4 ms");
    }
    return new SampleTiming(d1, 1);
  }
}
