package org.dipflow.app.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;

/**
 * Gathers from a few places, spread evenly along a dataset. Its size does not depend on the
 * dataset's. All its gathers have the same kind of geometry.
 *
 * @param units how many gathers the dataset has, or pieces of a section or cube
 * @param places the gathers of each place, which are neighbours
 */
public record GatherSample(Layout layout, long units, List<List<SampledGather>> places) {
  /** The fewest live traces in which anything can be measured. */
  public static final int LEAST_TRACES = 4;

  private static final int LEAST_SAMPLES = 8;
  private static final int NEIGHBOURS = 3;

  /** A larger gather is cut down to so many samples. */
  private static final long MOST_VOLUME = 2_500_000;

  /** How many more gathers are tried if those along the file are all too small. */
  private static final int FURTHER_GATHERS = 1000;

  /** The lines on each side that make a cube's slabs wide enough to measure across. */
  private static final int SLAB_MARGIN = 4;

  /**
   * What to read.
   *
   * @param spacing metres between traces, in place of what the headers say
   * @param preparation what is done to each gather first; it may drop traces
   */
  public record Request(int places, OptionalDouble spacing, UnaryOperator<Gather> preparation) {}

  /**
   * Reads a sample.
   *
   * @throws DataException if there is too little to measure
   */
  public static GatherSample of(TraceFeed feed, Request request, Log log) throws IOException {
    Layout layout = feed.layout();
    TraceFeed.Units units = feed.cut(0, SLAB_MARGIN);
    boolean stacked = layout.grouping() != Layout.Grouping.GATHERS;
    var finder = new GeometryFinder(stacked, PositionSource.AUTO, request.spacing);
    long run = stacked ? 1 : Math.max(1, Math.min(NEIGHBOURS, units.count() / request.places));
    var sample = new GatherSample(layout, units.count(), new ArrayList<>());
    for (long middle : spread(units.count(), request.places)) {
      List<SampledGather> place = new ArrayList<>();
      for (long unit = middle - run / 2; unit < middle - run / 2 + run; unit++) {
        place.addAll(read(units, unit, request, finder, log));
      }
      sample.add(place);
    }
    if (sample.places.isEmpty()) {
      for (long unit : spread(units.count(), FURTHER_GATHERS)) {
        if (sample.places.size() < request.places) {
          sample.add(read(units, unit, request, finder, log));
        }
      }
    }
    if (sample.places.isEmpty()) {
      throw new DataException(
          ("there is too little to scan in %s: it takes %s live traces at different positions, of"
                  + " %s samples. If the gathers are wrong, give --gather")
              .formatted(sample.whole(), LEAST_TRACES, LEAST_SAMPLES));
    }
    return sample;
  }

  /** Reads a sample as a flow's first step would get it, with no sample that is not finite. */
  public static GatherSample screened(
      TraceFeed feed, int places, OptionalDouble spacing, PluginRegistry registry, Log log)
      throws IOException {
    try (var screen = InMemoryRun.of(List.of(), registry, feed.layout(), 1, log)) {
      return of(feed, new Request(places, spacing, screen::run), log);
    }
  }

  /** The gather of a unit, unless it has too little to measure. */
  private static List<SampledGather> read(
      TraceFeed.Units units, long unit, Request request, GeometryFinder finder, Log log)
      throws IOException {
    Gather gather =
        request.preparation.apply(Objects.requireNonNull(units.get(unit)).load().gather());
    if (gather.size() < LEAST_TRACES || gather.time().count() < LEAST_SAMPLES) {
      return List.of();
    }
    // A format that knows no interval counts samples as seconds, and leaves dt at 0.
    if (gather.time().interval() == 1
        && gather.traces().get(0).header().get(HeaderKey.parse("dt")) == 0) {
      throw new DataException(
          "the file states no sample interval; give it, as in --interval '4 ms'");
    }
    SampledGather placed = new SampledGather(gather, finder, log).excerpt(MOST_VOLUME);
    long positions =
        IntStream.of(placed.live())
            .mapToObj(i -> List.of(placed.geometry().x()[i], placed.geometry().y()[i]))
            .distinct()
            .count();
    return positions < LEAST_TRACES ? List.of() : List.of(placed);
  }

  private void add(List<SampledGather> place) {
    if (!place.isEmpty()) {
      SampledGather model = places.isEmpty() ? place.get(0) : first();
      List<SampledGather> alike = place.stream().filter(each -> isAlike(each, model)).toList();
      if (!alike.isEmpty()) {
        places.add(alike);
      }
    }
  }

  private static boolean isAlike(SampledGather a, SampledGather b) {
    return a.geometry().isArea() == b.geometry().isArea()
        && a.geometry().isMetric() == b.geometry().isMetric()
        && a.hasOffsets() == b.hasOffsets();
  }

  private static long[] spread(long count, int most) {
    long taken = Math.min(count, most);
    return LongStream.range(0, taken).map(i -> (2 * i + 1) * count / (2 * taken)).toArray();
  }

  /** At most so many items, evenly spread. */
  public static <T> List<T> spread(List<T> items, int most) {
    return LongStream.of(spread(items.size(), most)).mapToObj(i -> items.get((int) i)).toList();
  }

  /** A gather that stands for the kind of geometry of all. */
  public SampledGather first() {
    return places.get(0).get(0);
  }

  /** The middle gather of each place. */
  public List<SampledGather> gathers() {
    return places.stream().map(place -> place.get(place.size() / 2)).toList();
  }

  /** As many of {@link #gathers} as hold about so many samples, or an excerpt of one. */
  public List<SampledGather> within(long volume) {
    long largest = gathers().stream().mapToLong(SampledGather::volume).max().orElseThrow();
    return spread(gathers(), (int) Math.max(1, volume / largest)).stream()
        .map(gather -> gather.excerpt(volume))
        .toList();
  }

  /** The greatest offset in metres. There must be offsets. */
  public double farthest() {
    return gathers().stream()
        .flatMapToDouble(each -> IntStream.of(each.live()).mapToDouble(each::distance))
        .max()
        .orElseThrow();
  }

  /** Whether the traces are a section or a cube. */
  public boolean isStacked() {
    return layout.grouping() != Layout.Grouping.GATHERS;
  }

  /** A name such as "fldr 3". */
  public String label(SampledGather gather) {
    return Grouping.of(layout).label(gather.headers().get(0));
  }

  /** Words such as "18 gathers by fldr, at 6 places". */
  public String describe() {
    int count = places.size();
    return whole() + (count == units ? "" : ", at " + count + (count == 1 ? " place" : " places"));
  }

  private String whole() {
    return switch (layout.grouping()) {
      case GATHERS -> Grouping.of(layout).describe(units);
      case SECTION -> "a section";
      case CUBE -> "a cube";
    };
  }
}
