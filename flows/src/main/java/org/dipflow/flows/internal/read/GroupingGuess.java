package org.dipflow.flows.internal.read;

import static org.dipflow.spi.data.HeaderKey.CDP;
import static org.dipflow.spi.data.HeaderKey.EP;
import static org.dipflow.spi.data.HeaderKey.FLDR;
import static org.dipflow.spi.data.HeaderKey.GX;
import static org.dipflow.spi.data.HeaderKey.GY;
import static org.dipflow.spi.data.HeaderKey.ILINE;
import static org.dipflow.spi.data.HeaderKey.NHS;
import static org.dipflow.spi.data.HeaderKey.OFFSET;
import static org.dipflow.spi.data.HeaderKey.SX;
import static org.dipflow.spi.data.HeaderKey.SY;
import static org.dipflow.spi.data.HeaderKey.TRACF;
import static org.dipflow.spi.data.HeaderKey.XLINE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.TrustedPositions;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;

/** Finds how traces belong together from the headers at the start of a dataset. */
final class GroupingGuess {
  /** Headers enough to see several gathers of a large 3-D shot survey's first lines. */
  static final int SAMPLE = 12_000;

  /** Headers enough for most shot records. */
  static final int GLANCE = 1000;

  // Without offsets or channel numbers, shorter runs of one record number are a stack's leftovers.
  private static final int LEAST_RECORD = 12;
  // The same, where no bin or source changes within the runs to suggest a stack.
  private static final int LEAST_BARE_RECORD = 3;
  private static final List<List<HeaderKey>> PRESTACK_KEYS =
      List.of(
          List.of(FLDR),
          List.of(CDP),
          List.of(EP),
          List.of(SX, SY),
          List.of(ILINE, XLINE),
          List.of(GX, GY));

  private final List<Header> headers;
  private final boolean whole;
  private final boolean stacked;
  private final boolean profile;

  /** A guess from the first headers, which may be the whole dataset's. */
  GroupingGuess(List<Header> first, boolean whole) {
    List<Header> live =
        first.stream()
            .filter(header -> Trace.Kind.of((int) header.get(HeaderKey.TRID)) == Trace.Kind.LIVE)
            .toList();
    this.whole = whole;
    List<Header> full =
        live.stream()
            .filter(header -> !TrustedPositions.isLost(header, live.get(live.size() / 2)))
            .toList();
    headers = live.isEmpty() ? first : full.size() > 0.8 * live.size() ? full : live;
    // Offsets show within a few hundred traces, and checking them is the costly part.
    boolean vary = GeometryFinder.offsetsVary(headers.subList(0, Math.min(headers.size(), GLANCE)));
    profile = vary && isProfile();
    stacked = profile || !vary;
  }

  /** Whether the offset is no offset, but a coarse distance along one profile. */
  private boolean isProfile() {
    int[] starts = starts(List.of(OFFSET));
    if (starts.length * 1.5 > headers.size() || isRun(List.of(FLDR)) || !offsetCreeps()) {
      return false;
    }
    boolean oneWay = Arrays.stream(steps(starts)).map(Math::signum).distinct().count() == 1;
    boolean dense = starts.length * LEAST_RECORD <= headers.size();
    boolean shot = runs(List.of(FLDR)) == 1 && isSet(List.of(FLDR)) && runs(List.of(TRACF)) > 1;
    boolean numbered =
        Stream.of(CDP, XLINE, FLDR).anyMatch(key -> runs(List.of(key)) == headers.size());
    boolean midpoint = runs(List.of(CDP)) == 1 && isSet(List.of(CDP));
    return oneWay && (dense || (numbered && !shot && !midpoint));
  }

  /**
   * Whether runs of one offset come of rounding. Gathers of one offset would each go over the same
   * bins again; where there are no bins, they would lie more than a metre apart.
   */
  private boolean offsetCreeps() {
    List<HeaderKey> offset = List.of(OFFSET);
    Optional<HeaderKey> bins =
        Stream.of(CDP, XLINE, HeaderKey.CDPX, GX, SX, FLDR, TRACF)
            .filter(key -> runs(List.of(key)) > runs(offset))
            .findFirst();
    if (bins.isPresent() && restarts(offset, bins.get())) {
      return false;
    }
    double[] steps = steps(starts(offset));
    return bins.filter(key -> !key.equals(FLDR) && !key.equals(TRACF)).isPresent()
        ? runs(offset) * 4L <= headers.size() || isByMetres(steps)
        : isByMetres(steps);
  }

  private static boolean isByMetres(double[] steps) {
    return 2 * Arrays.stream(steps).filter(step -> Math.abs(step) <= 1).count() > steps.length;
  }

  /** How the offset changes from each of its runs to the next. */
  private double[] steps(int[] starts) {
    return Arrays.stream(starts)
        .skip(1)
        .mapToDouble(i -> headers.get(i).get(OFFSET) - headers.get(i - 1).get(OFFSET))
        .toArray();
  }

  /**
   * Whether more headers could not change the guess: there are none, or these are plainly shots.
   */
  boolean isPlain() {
    int records = runs(List.of(FLDR));
    return whole || (!stacked && records > 2 && records * LEAST_RECORD <= headers.size());
  }

  /** Whether all traces have one offset, or none. */
  boolean isStacked() {
    return stacked;
  }

  /** The grouping, given the keys by which the format itself parts gathers. */
  Grouping grouping(List<HeaderKey> stored) {
    if (headers.isEmpty()) {
      return Grouping.by(stored);
    }
    Grouping guess = profile ? Grouping.SECTION : stacked ? withoutOffsets() : withOffsets();
    if (stored.isEmpty()) {
      return guess;
    }
    return guess.kind() == Layout.Grouping.CUBE && runs(stored) == runs(guess.keys())
        ? new Grouping(guess.kind(), stored)
        : Grouping.by(stored);
  }

  /** How gathers follow each other, where the guessed grouping has no key that parts them. */
  Optional<HeaderSweep> sweep(Grouping guess) {
    return headers.isEmpty() || runs(guess.keys()) > 1
        ? Optional.empty()
        : HeaderSweep.find(headers, stacked);
  }

  private Grouping withOffsets() {
    for (List<HeaderKey> keys : List.of(List.of(SX, SY), List.of(CDP))) {
      // One shot or one midpoint: whatever else changes does so within the gather.
      if (isSet(keys) && runs(keys) == 1 && !isRun(List.of(FLDR))) {
        return Grouping.by(keys.contains(SX) && runs(List.of(FLDR)) == 1 ? List.of(FLDR) : keys);
      }
    }
    if (isRun(List.of(FLDR)) && runs(List.of(FLDR)) * 4L <= headers.size()) {
      return Grouping.by(List.of(FLDR));
    }
    // Offsets that sweep once are one gather, even if neighbours share a bin.
    Optional<List<HeaderKey>> longest =
        PRESTACK_KEYS.stream()
            .filter(keys -> isRun(keys) && restarts(keys))
            .min(Comparator.comparingInt(this::runs));
    if (longest.isPresent()) {
      return Grouping.by(longest.get());
    }
    if (isRun(List.of(OFFSET))
        && runs(List.of(OFFSET)) * (long) LEAST_RECORD <= headers.size()
        && !offsetCreeps()) {
      return Grouping.by(List.of(OFFSET));
    }
    return PRESTACK_KEYS.stream()
        .filter(keys -> runs(keys) == 1 && isSet(keys))
        .findFirst()
        .map(Grouping::by)
        .orElse(
            runs(List.of(SX, SY)) > 1
                    && runs(List.of(GX, GY)) > 1
                    && runs(List.of(CDP)) == headers.size()
                ? Grouping.SECTION
                : Grouping.by(List.of()));
  }

  private Grouping withoutOffsets() {
    for (List<HeaderKey> order : List.of(List.of(ILINE, XLINE), List.of(XLINE, ILINE))) {
      if (isRun(order.subList(0, 1))
          && runs(order) == headers.size()
          && restarts(order.subList(0, 1), order.get(1))) {
        return new Grouping(Layout.Grouping.CUBE, order.subList(0, 1));
      }
    }
    List<HeaderKey> record = List.of(FLDR);
    boolean unstacked = headers.stream().allMatch(header -> header.get(NHS) <= 1);
    boolean stack = !unstacked && runs(List.of(CDP)) == headers.size() && runs(List.of(NHS)) > 1;
    boolean placedOneByOne =
        runs(List.of(CDP, HeaderKey.CDPX, HeaderKey.CDPY, XLINE, SX, SY)) > runs(record);
    long least = placedOneByOne ? LEAST_RECORD : LEAST_BARE_RECORD;
    if (isRun(record)
        && !stack
        && (restarts(record, TRACF) || (unstacked && runs(record) * least <= headers.size()))) {
      return Grouping.by(record);
    }
    boolean oneSource =
        runs(record) == 1
            && runs(List.of(SX, SY)) == 1
            && runs(List.of(HeaderKey.CDPX, HeaderKey.CDPY)) == 1;
    boolean channels = runs(List.of(TRACF)) > 1 || runs(List.of(GX, GY)) > 1;
    return whole && oneSource && channels && unstacked ? Grouping.by(record) : Grouping.SECTION;
  }

  private boolean isSet(List<HeaderKey> keys) {
    return keys.stream().anyMatch(key -> headers.get(0).get(key) != 0);
  }

  /** Whether the keys change, but not on nearly every trace. */
  private boolean isRun(List<HeaderKey> keys) {
    int runs = runs(keys);
    return runs > 1 && runs * 1.5 <= headers.size();
  }

  private int runs(List<HeaderKey> keys) {
    return starts(keys).length;
  }

  private int[] starts(List<HeaderKey> keys) {
    Grouping by = Grouping.by(keys);
    return IntStream.range(0, headers.size())
        .filter(i -> i == 0 || !by.joins(headers.get(i - 1), headers.get(i)))
        .toArray();
  }

  private boolean restarts(List<HeaderKey> keys) {
    return restarts(keys, OFFSET) || headers.stream().allMatch(header -> header.get(OFFSET) == 0);
  }

  /**
   * Whether another key sweeps within the runs and jumps back between them, or turns round as a
   * snake does.
   */
  private boolean restarts(List<HeaderKey> keys, HeaderKey sweeping) {
    int[] starts = starts(keys);
    int overlaps = 0;
    double low = Double.NaN;
    double high = Double.NaN;
    for (int run = 0; run < starts.length; run++) {
      var range =
          headers
              .subList(starts[run], run + 1 < starts.length ? starts[run + 1] : headers.size())
              .stream()
              .mapToDouble(header -> header.get(sweeping))
              .summaryStatistics();
      overlaps += range.getMin() < high && range.getMax() > low ? 1 : 0;
      low = range.getMin();
      high = range.getMax();
    }
    return overlaps * 2 >= starts.length - 1;
  }
}
