package org.dipflow.flows.internal.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.EvenSpacing;
import org.dipflow.flows.internal.geometry.Geometries;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.flows.internal.geometry.RepeatedStations;
import org.dipflow.flows.internal.geometry.TrustedPositions;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Slowness;

/** The seismic traces of one component of a gather, with their geometry. */
public final class ComponentSpread {
  private static final int FIRST_COMPONENT = 11;
  private static final int LAST_COMPONENT = 17;
  // Past this many slots for each trace, the positions are too scattered for a grid to mean
  // anything.
  private static final int MOST_SLOTS = 8;

  private final Gather gather;
  private final int[] places;
  private final Geometry geometry;
  private final List<int[]> lines = new ArrayList<>();
  private final boolean zerosAreData;

  private ComponentSpread(Gather gather, int[] places, GeometryFinder survey, Log log) {
    this.gather = gather;
    this.places = places;
    geometry = survey.locate(GeometryFinder.headers(gather, places), gather.time(), log);
    for (int[] line : geometry.lines()) {
      lines.add(hasTies(line) ? byContent(line) : line);
    }
    List<float[]> live = new ArrayList<>(places.length);
    for (int place : places) {
      Trace trace = gather.traces().get(place);
      if (trace.isLive()) {
        live.add(trace.samples());
      }
    }
    zerosAreData = Mutes.isImpulse(live);
  }

  /** Orders the traces at one position by their samples, so that the file's order has no say. */
  private int[] byContent(int[] line) {
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(i -> geometry.along()[i])
            .thenComparing(i -> gather.traces().get(places[i]).samples(), Arrays::compare);
    return Arrays.stream(line).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  private boolean hasTies(int[] line) {
    for (int i = 1; i < line.length; i++) {
      if (geometry.along()[line[i]] == geometry.along()[line[i - 1]]) {
        return true;
      }
    }
    return false;
  }

  /** A spread for each component that has live traces; most gathers have one. */
  static List<ComponentSpread> components(Gather gather, GeometryFinder survey, Log log) {
    int[] placed = TrustedPositions.placed(gather.traces());
    var codes = new BitSet();
    for (int place : placed) {
      if (gather.traces().get(place).isLive()) {
        codes.set(component(gather, place));
      }
    }
    if (codes.cardinality() == 1) {
      return unlabelled(gather, placed, survey, log);
    }
    // A dead trace's code no longer tells its component, so it is left out.
    return codes.stream()
        .mapToObj(
            code ->
                Arrays.stream(placed)
                    .filter(i -> gather.traces().get(i).isLive() && component(gather, i) == code)
                    .toArray())
        .flatMap(places -> unlabelled(gather, places, survey, log).stream())
        .toList();
  }

  /** The spreads among traces of one code: several, if the stations repeat. */
  private static List<ComponentSpread> unlabelled(
      Gather gather, int[] places, GeometryFinder survey, Log log) {
    List<int[]> parts =
        RepeatedStations.split(GeometryFinder.headers(gather, places), survey.stacked());
    if (parts.size() == 1 || survey.basis() == PositionSource.TRACE) {
      return List.of(new ComponentSpread(gather, places, survey, log));
    }
    log.note(
        "the stations repeat, so the gather is split into %s components of %s traces, which are filtered apart ('geometry: trace' keeps them together)"
            .formatted(parts.size(), parts.get(0).length));
    return parts.stream()
        .map(part -> Arrays.stream(part).map(i -> places[i]).toArray())
        .map(part -> new ComponentSpread(gather, part, survey, log))
        .toList();
  }

  private static int component(Gather gather, int place) {
    int code = (int) gather.traces().get(place).header().get(HeaderKey.TRID);
    return code >= FIRST_COMPONENT && code <= LAST_COMPONENT ? code : 0;
  }

  /**
   * A gather's first component as a filter of {@link Reach#gather} would see it, unless no trace is
   * live.
   */
  public static Optional<Panel> panel(Gather gather, GeometryFinder survey, Log log) {
    return components(gather, survey, log).stream()
        .findFirst()
        .flatMap(spread -> spread.whole().panel(log));
  }

  /** All traces, line after line. */
  PanelFrame whole() {
    return frame(slots(unused -> true), unused -> true);
  }

  private List<Geometries.GridPoint> slots(IntPredicate wanted) {
    return lines.stream()
        .flatMapToInt(Arrays::stream)
        .filter(wanted)
        .mapToObj(i -> new Geometries.GridPoint(i, i, 0))
        .toList();
  }

  private Geometry geometryOf(List<Geometries.GridPoint> slots, IntPredicate wanted) {
    List<int[]> renumbered = new ArrayList<>();
    int first = 0;
    for (int[] line : lines) {
      int count = (int) Arrays.stream(line).filter(wanted).count();
      if (count > 0) {
        renumbered.add(IntStream.range(first, first + count).toArray());
      }
      first += count;
    }
    return Geometries.between(geometry, slots, geometry.isArea(), renumbered);
  }

  private PanelFrame frame(List<Geometries.GridPoint> slots, IntPredicate wanted) {
    return frame(slots, geometryOf(slots, wanted));
  }

  private PanelFrame frame(List<Geometries.GridPoint> slots, Geometry of) {
    int[] filled = new int[slots.size()];
    for (int i = 0; i < filled.length; i++) {
      Geometries.GridPoint slot = slots.get(i);
      filled[i] = slot.fraction() == 0 ? places[slot.trace()] : ~places[slot.trace()];
    }
    return new PanelFrame(gather, filled, of, zerosAreData);
  }

  /** Each line alone, with empty slots in its gaps. */
  List<PanelFrame> evenLines() {
    List<PanelFrame> frames = new ArrayList<>();
    for (int[] line : lines) {
      long[] across = new long[line.length];
      long all = 0;
      for (int i = 0; i < line.length; i++) {
        int next = line[Math.min(i + 1, line.length - 1)];
        double step = geometry.along()[next] - geometry.along()[line[i]];
        across[i] = EvenSpacing.across(step, geometry.spacing());
        all += across[i];
      }
      long widest = all <= MOST_SLOTS * (line.length + 16L) ? Long.MAX_VALUE : MOST_SLOTS;
      List<Geometries.GridPoint> slots = new ArrayList<>();
      for (int i = 0; i < line.length; i++) {
        long count = Math.min(across[i], widest);
        for (int k = 0; k < count; k++) {
          slots.add(
              new Geometries.GridPoint(line[i], line[k == 0 ? i : i + 1], k / (double) count));
        }
      }
      frames.add(frame(slots, Geometries.between(geometry, slots, false, List.of())));
    }
    return frames;
  }

  /** The tile's own traces, before and after. */
  FilterResult compare(List<Trace> after, Tile tile, WorkUnit work, List<Slowness> limits) {
    IntPredicate own = i -> places[i] >= tile.before() && places[i] < gather.size() - tile.after();
    List<Geometries.GridPoint> slots = slots(own);
    float[] dead = new float[gather.time().count()];
    Function<List<Trace>, float[][]> samples =
        traces ->
            slots.stream()
                .map(slot -> traces.get(places[slot.trace()]))
                .map(trace -> trace.isLive() ? trace.samples() : dead)
                .toArray(float[][]::new);
    return new FilterResult(
        work.unit(),
        work.units(),
        work.label(),
        gather.time(),
        geometryOf(slots, own),
        samples.apply(gather.traces()),
        samples.apply(after),
        limits);
  }

  /** Whether all traces lie at one place, so that no slope can be told. */
  boolean isOnePlace() {
    return !geometry.isArea()
        && Arrays.stream(geometry.along()).allMatch(place -> place == geometry.along()[0]);
  }
}
