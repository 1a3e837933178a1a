package org.dipflow.app.velocity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.sample.SpectralBalance;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Range;

/**
 * The reflections' velocities along a line. All gathers are first picked together, which averages
 * their noise. Each place keeps picks of its own only if the velocities clearly differ between
 * places.
 */
public final class VelocityAnalysis {
  // The velocities that are searched, in m/s: of water and rock; of soil too, where the spread is
  // so short that it was laid out for soil; and of radar waves from wet ground to air.
  private static final Range<Double> ROCK = new Range<>(1200.0, 7000.0);
  private static final Range<Double> SOIL = new Range<>(300.0, 5000.0);
  private static final Range<Double> RADAR = new Range<>(3e7, 3.3e8);
  private static final double SHORT_SPREAD = 250;
  private static final double RADAR_INTERVAL = 1e-7;

  // Velocities change along the line if some place's own picks gather so much more √S than the
  // common ones. Each place then keeps its own if they are better by the lesser ratio.
  private static final double CLEARLY = 2;
  private static final double BETTER = 1.25;

  /** Slower events matter from this part of the semblance peaks. */
  private static final double MANY_MULTIPLES = 0.15;

  /** Less √S than this along a line is too little to tell where the velocity changes. */
  private static final double TRUSTED = 0.1;

  /** A bound that is to reject the direct wave lies this factor above it. */
  private static final double DIRECT = 1.1;

  /** Cold fresh water, in m/s. Rock is no slower. */
  public static final double SLOWEST_WATER = 1400;

  /** How far below the primaries a bound lies, as a fraction: about twice the picks' error. */
  public static final double USUAL_MARGIN = 0.07;

  /**
   * The picks at one place, or for the whole line.
   *
   * @param position the value there of the gathers' key
   */
  public record Place(String label, double position, VelocityPicks picks, Semblance panel) {}

  private final List<Place> places = new ArrayList<>();
  private final Optional<HeaderKey> key;
  private final boolean flat;

  /** The velocities that are worth searching in some gathers with offsets. */
  public static Range<Double> usualRange(GatherSample sample) {
    return sample.layout().time().interval() < RADAR_INTERVAL
        ? RADAR
        : sample.farthest() < SHORT_SPREAD ? SOIL : ROCK;
  }

  /** Analyses gathers that have offsets. */
  public VelocityAnalysis(GatherSample sample, Range<Double> velocities, Loop loop) {
    var balance = new SpectralBalance(sample.gathers());
    var grid = Semblance.Grid.of(sample.first().gather().time(), velocities, balance.frequency());
    List<Semblance> panels = sample.places().stream().map(each -> new Semblance(grid)).toList();
    loop.run(
        panels.size(),
        i -> sample.places().get(i).forEach(each -> panels.get(i).add(each, balance)));
    var all = new Semblance(grid);
    panels.forEach(all::add);
    var picker = new PrimaryPicker(all);
    VelocityPicks common = picker.pick();
    flat = common.primaries().isEmpty() && picker.flatEvidence() > TRUSTED;
    key = distinctKey(sample);
    List<Place> own = key.isPresent() && !flat ? ownPicks(sample, panels, common, loop) : List.of();
    if (own.isEmpty()) {
      String label = panels.size() == 1 ? sample.label(sample.gathers().get(0)) : "all places";
      places.add(new Place(label, 0, common, all));
    }
    places.addAll(own);
  }

  /** The first key of the gathers that tells several places apart. */
  private static Optional<HeaderKey> distinctKey(GatherSample sample) {
    List<SampledGather> gathers = sample.gathers();
    return sample.layout().keys().stream()
        .filter(key -> gathers.size() > 1)
        .filter(
            key ->
                gathers.stream().map(each -> each.headers().get(0).get(key)).distinct().count()
                    == gathers.size())
        .findFirst();
  }

  /** The picks of each place; none if the common ones serve everywhere. */
  private List<Place> ownPicks(
      GatherSample sample, List<Semblance> panels, VelocityPicks common, Loop loop) {
    Place[] own = new Place[panels.size()];
    boolean[] differs = new boolean[panels.size()];
    loop.run(
        own.length,
        i -> {
          var picker = new PrimaryPicker(panels.get(i));
          VelocityPicks picks = picker.pick();
          double gathered = picks.primaries().isEmpty() ? 0 : picker.evidence(picks.function()::at);
          double before = common.primaries().isEmpty() ? 0 : picker.evidence(common.function()::at);
          differs[i] = gathered > TRUSTED && gathered > CLEARLY * before;
          SampledGather gather = sample.gathers().get(i);
          own[i] =
              new Place(
                  sample.label(gather),
                  gather.headers().get(0).get(key.orElseThrow()),
                  gathered > TRUSTED && gathered > BETTER * before ? picks : common,
                  panels.get(i));
        });
    return IntStream.range(0, own.length).noneMatch(i -> differs[i])
        ? List.of()
        : Arrays.stream(own)
            .filter(place -> !place.picks.primaries().isEmpty())
            .sorted(Comparator.comparingDouble(Place::position))
            .toList();
  }

  /** One place if the picks hold for the whole line, and otherwise several. */
  public List<Place> places() {
    return places;
  }

  /** Whether any reflection has a measurable moveout. */
  public boolean hasPicks() {
    return !places.get(0).picks.primaries().isEmpty();
  }

  /** Whether there are reflections, but with no moveout: the spread is short, or NMO is applied. */
  public boolean isFlat() {
    return flat;
  }

  /** The time of the first event with no moveout that has half the semblance of the best. */
  public double firstFlatEvent() {
    Semblance panel = places.get(0).panel;
    float[] flat = panel.significant()[Semblance.COLUMNS];
    float best = Kernels.BEST.peak(flat);
    return panel
        .grid
        .rows()
        .at(IntStream.range(0, flat.length).filter(row -> flat[row] >= best / 2).min().orElse(0));
  }

  /** Whether the first reflection has the velocity of water, and multiples follow. */
  public boolean isMarine() {
    return hasMultiples() && WaterLayer.isWater(primaries().get(0).velocity());
  }

  /** The multiples' part of the semblance peaks, as a mean over the places. */
  public double multipleShare() {
    return places.stream().mapToDouble(place -> place.picks.multipleShare()).average().orElse(0);
  }

  /** Whether enough is slower than the primaries to call it multiples. */
  public boolean hasMultiples() {
    return multipleShare() >= MANY_MULTIPLES;
  }

  /** By how many seconds RMS dip makes the primaries early or late at a split spread's ends. */
  public double tilt() {
    return places.stream().mapToDouble(place -> place.picks.tilt()).average().orElse(0);
  }

  /** The middle of the band that was analysed, in Hz. */
  public double frequency() {
    return 1 / places.get(0).panel.grid.period();
  }

  /** The primaries of all places. */
  public List<Pick> primaries() {
    return places.stream().flatMap(place -> place.picks.primaries().stream()).toList();
  }

  /** The multiples of all places. */
  public List<Pick> multiples() {
    return places.stream().flatMap(place -> place.picks.multiples().stream()).toList();
  }

  /** The primaries' velocities. There must be picks. */
  public VelocityTable table() {
    return VelocityTable.of(places.size() > 1 ? key : Optional.empty(), places, Pick::velocity);
  }

  /** A bound that lies a fraction {@linkplain Pick#below below} the primaries. */
  public VelocityTable bound(double margin) {
    VelocityTable bound = VelocityTable.of(table().key(), places, pick -> pick.below(margin));
    for (SortedMap<Double, Double> rows : bound.places().values()) {
      // Above the first pick there may be primaries that are too weak to pick, and slower.
      double first = rows.values().iterator().next();
      double slow = Rounding.digits(Math.max(0.8 * first, Math.min(first, SLOWEST_WATER)), 4);
      double period = Rounding.digits(1 / frequency(), 2);
      if (rows.firstKey() > 5 * period) {
        // What starts from time 0 is the direct wave, which is about as fast as the first pick.
        double fast = Rounding.digits(DIRECT * first / (1 - margin), 4);
        rows.putAll(Map.of(0.0, fast, 2 * period, fast, 4 * period, slow));
      } else {
        rows.put(0.0, slow);
      }
    }
    return bound;
  }
}
