package org.dipflow.app.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits one frequency of an aperture into plane waves by matching pursuit: the strongest is fitted
 * and taken out, until what is left could be random. Side lobes go with their wave, so they are not
 * taken for waves themselves. Traces may lie anywhere.
 */
final class Beamformer {
  // The search reaches this many cycles a trace spacing; aliasing starts at 0.5.
  private static final double LINE_REACH = 2.5;
  private static final double AREA_REACH = 1.25;
  private static final int MAX_AREA_NODES = 64;
  private static final int CANDIDATES = 48;
  private static final int LINE_WAVES = 6;
  private static final int AREA_WAVES = 12;

  /** An alias with this part of the best one's energy is not ruled out: no wave is quite plane. */
  private static final double AMBIGUOUS = 0.4;

  /** A lobe with this part of the main one can catch what is left of a wave. */
  private static final double WEAK_LOBE = 0.12;

  /** A wave and how much of some data it explains. */
  private record FittedWave(WaveVector k, TracePhasors wave, double energy) {}

  private final TraceAperture aperture;
  private final double step;
  private final List<TracePhasors> columns;
  private final List<TracePhasors> rows;
  private final double threshold;

  /** The shifts of wavenumber at which the traces echo a wave. */
  private final List<FittedWave> lobes;

  Beamformer(TraceAperture aperture) {
    this.aperture = aperture;
    boolean area = aperture.isArea();
    step = 1 / ((area ? 2.5 : 4) * Math.max(aperture.span(), aperture.spacing()));
    int nodes = (int) Math.ceil((area ? AREA_REACH : LINE_REACH) / aperture.spacing() / step);
    int half = area ? Math.min(nodes, MAX_AREA_NODES) : nodes;
    columns =
        IntStream.rangeClosed(-half, half)
            .mapToObj(i -> TracePhasors.plane(aperture, i * step, 0))
            .toList();
    rows =
        IntStream.rangeClosed(area ? -half : 0, area ? half : 0)
            .mapToObj(j -> TracePhasors.plane(aperture, 0, j * step))
            .toList();
    // Random data gives one wave more than this part of its energy in about 1 case of 20.
    threshold =
        -Math.expm1(-(Math.log(columns.size() * rows.size() / 2.0) + 3) / (aperture.size() - 1));
    TracePhasors flat = TracePhasors.plane(aperture, 0, 0);
    lobes =
        peaks(beam(flat)).stream()
            .map(k -> refine(flat, fit(flat, k)))
            .filter(lobe -> lobe.energy >= WEAK_LOBE * aperture.size())
            .toList();
  }

  /** The distance between the wavenumbers of a beam. */
  double step() {
    return step;
  }

  /** The energy of the plane wave at each node, {@code [ky][kx]}, with 0 in the middle. */
  double[][] beam(TracePhasors data) {
    double[][] beam = new double[rows.size()][columns.size()];
    for (int j = 0; j < beam.length; j++) {
      TracePhasors flattened = data.flattened(rows.get(j));
      Arrays.setAll(beam[j], i -> flattened.energyAlong(columns.get(i)));
    }
    return beam;
  }

  /** The waves in some data, strongest first, given its {@link #beam}. */
  List<PlaneWavePick> pick(TracePhasors data, double[][] beam, double frequency) {
    List<FittedWave> candidates = peaks(beam).stream().map(k -> fit(data, k)).toList();
    List<PlaneWavePick> picks = new ArrayList<>();
    TracePhasors rest = data;
    while (!candidates.isEmpty() && picks.size() < (aperture.isArea() ? AREA_WAVES : LINE_WAVES)) {
      TracePhasors current = rest;
      FittedWave start =
          strongest(
              candidates.stream()
                  .map(each -> new FittedWave(each.k, each.wave, current.energyAlong(each.wave))));
      List<FittedWave> aliases = aliases(rest, refine(rest, start));
      FittedWave best = strongest(aliases.stream());
      if (best.energy <= threshold * rest.energy()) {
        break;
      }
      List<WaveVector> slownesses =
          aliases.stream()
              .filter(alias -> alias.energy >= AMBIGUOUS * best.energy)
              .map(alias -> alias.k.times(1 / frequency))
              .toList();
      picks.add(new PlaneWavePick(frequency, best.energy, slownesses, aperture.span()));
      rest = rest.without(best.wave);
    }
    return picks;
  }

  private static FittedWave strongest(Stream<FittedWave> fits) {
    return fits.max(Comparator.comparingDouble(FittedWave::energy)).orElseThrow();
  }

  private FittedWave fit(TracePhasors data, WaveVector k) {
    TracePhasors wave = TracePhasors.plane(aperture, k.x(), k.y());
    return new FittedWave(k, wave, data.energyAlong(wave));
  }

  /** A wave and its aliases, counted from the one nearest to wavenumber 0. */
  private List<FittedWave> aliases(TracePhasors data, FittedWave found) {
    WaveVector nearest = found.k;
    for (FittedWave lobe : lobes) {
      WaveVector shifted = found.k.plus(lobe.k);
      boolean whole = lobe.energy >= 2 * AMBIGUOUS * aperture.size();
      nearest = whole && shifted.length() < nearest.length() ? shifted : nearest;
    }
    WaveVector base = nearest;
    Stream<FittedWave> others =
        lobes.stream()
            .map(lobe -> base.plus(lobe.k))
            .filter(k -> k.plus(found.k.times(-1)).length() > step)
            .map(k -> fit(data, k));
    return Stream.concat(Stream.of(found), others).toList();
  }

  /** Climbs to the top of a peak by parabolas through ever nearer points. */
  private FittedWave refine(TracePhasors data, FittedWave start) {
    FittedWave best = start;
    for (double reach = step; reach > step / 5; reach /= 4) {
      best = climb(data, best, new WaveVector(reach, 0));
      best = aperture.isArea() ? climb(data, best, new WaveVector(0, reach)) : best;
    }
    return best;
  }

  private FittedWave climb(TracePhasors data, FittedWave middle, WaveVector reach) {
    FittedWave before = fit(data, middle.k.plus(reach.times(-1)));
    FittedWave after = fit(data, middle.k.plus(reach));
    double bend = 2 * middle.energy - before.energy - after.energy;
    double shift =
        bend > 0 ? Math.max(-2, Math.min(2, (after.energy - before.energy) / (2 * bend))) : 0;
    return strongest(
        Stream.of(middle, before, after, fit(data, middle.k.plus(reach.times(shift)))));
  }

  /** The wavenumbers of a beam's highest local maxima. */
  private List<WaveVector> peaks(double[][] beam) {
    int width = columns.size();
    List<Integer> nodes = new ArrayList<>();
    for (int node = 0; node < width * rows.size(); node++) {
      if (isPeak(beam, node / width, node % width)) {
        nodes.add(node);
      }
    }
    return nodes.stream()
        .sorted(Comparator.comparingDouble(node -> -beam[node / width][node % width]))
        .limit(CANDIDATES)
        .map(
            node ->
                new WaveVector(
                        node % width - (width - 1) / 2.0,
                        Math.floorDiv(node, width) - (rows.size() - 1) / 2.0)
                    .times(step))
        .toList();
  }

  private static boolean isPeak(double[][] beam, int row, int column) {
    for (int j = Math.max(0, row - 1); j <= Math.min(beam.length - 1, row + 1); j++) {
      for (int i = Math.max(0, column - 1); i <= Math.min(beam[j].length - 1, column + 1); i++) {
        if (beam[j][i] > beam[row][column]) {
          return false;
        }
      }
    }
    return true;
  }
}
