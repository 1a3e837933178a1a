package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

import java.util.Arrays;
import org.dipflow.internal.dsp.simd.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Finds the noise in one tile of flattened traces. In each cell, trace i holds
 *
 * <pre>zᵢ = gᵢ exp(−2πi f τᵢ) · (sᵢ + eᵢ + nᵢ)</pre>
 *
 * <p>where s is a sum of nearly flat plane waves; e is what every trace has of its own, at the
 * {@link QuietLevel}; and n is noise, whose power Nᵢ is what the trace has beyond that. Each pass
 * fits s with the weights 1/(level + Nᵢ), and from the fit learns the dips, the shifts τ, the gains
 * g, the level and N anew. Of the rest r = z − s, only the share N/(N + K) is then called noise,
 * where K is the power of all that might be signal. Where N is 0, nothing is.
 *
 * <p>The receiver lines of a 3-D shot share one s, so that quiet lines speak for noisy ones. Each
 * adds a fit of its own, which is as strong as the lines turn out to differ.
 */
final class TileSeparation {
  private static final int PASSES = 6;
  // The first passes learn mostly from clean cells, and have no use for the canceller.
  private static final int CANCEL_FROM = 3;
  // A trace is noisy from so many times the power that it may have anyway.
  private static final float THRESHOLD = 2;
  // The share of the reflections' power that no plane waves and no calibration explain.
  private static final float ROUGHNESS = 0.02f;
  // Before the first fit, this share of the level is taken to be the traces' own.
  private static final float FIRST_OWN = 0.3f;
  // From this bin up, the first fit may use the quietest traces' whole power even where all seem
  // noisy, so that reflections which the level mistakes for noise are found by their coherence.
  private static final double TRUSTED_BIN = 6;
  // While it learns, the fit may use so many times the traces' own power, to find what it missed.
  private static final float CURIOSITY = 5;
  // The last fit may use so many times the learnt power, and of what may hide under the level.
  private static final float CAUTION = 2;
  private static final float HIDDEN = 200;
  // A line's own fit gets this share of what is allowed beyond the learnt power.
  private static final float LINE_SHARE = 0.01f;
  // Dips are at most this share of the fastest noise's.
  private static final double STEEPEST = 0.3;
  // The share of a cell's power that comes from its neighbours in time and frequency.
  private static final float SMOOTHING = 0.5f;
  // K holds this share of the level, and of the signal that the trace's clean frequencies suggest.
  private static final float KEPT_LEVEL = 0.5f;
  private static final float KEPT_LIKELY = 0.4f;
  // At a frequency whose noise has less than this share of the power, it is as likely misfit.
  private static final double NEGLIGIBLE = 0.03;

  private final ShotRecord shot;
  private final SpreadTile tile;
  private final CellTransform grid;
  private final CellSpectra data;
  private final RecordedSpan span;
  private final int traces;
  private final int cells;
  private final PlaneWaves.Workspace work;
  private final QuietLevel quiet;
  private final TraceCalibration calibration;
  private final CellSpectra signal;
  private final CellSpectra rest;
  private final float[][] power;
  private final TraceWeights weights;
  private final float[] room;
  private final ReflectionFit common;
  private final @Nullable LineFit lines;
  private float[] level;
  private float[] expected;

  /** The lines' own fit, and its last result. */
  private record LineFit(ReflectionFit model, CellSpectra signal) {}

  /** The data is overwritten. */
  TileSeparation(
      ShotRecord shot, SpreadTile tile, CellTransform grid, CellSpectra data, RecordedSpan span) {
    this.shot = shot;
    this.tile = tile;
    this.grid = grid;
    this.data = data;
    this.span = span;
    traces = tile.size();
    cells = grid.cells();
    work = new PlaneWaves.Workspace(grid);
    quiet = new QuietLevel(grid, span.say());
    calibration = new TraceCalibration(grid, traces);
    signal = new CellSpectra(traces, cells);
    rest = new CellSpectra(traces, cells);
    power = new float[traces][cells];
    room = new float[cells];
    float floor = 1e-24f;
    for (int i = 0; i < traces; i++) {
      floor = Math.max(floor, 1e-10f * Kernels.BEST.peak(data.power(i, room).values()));
    }
    weights = new TraceWeights(new float[traces][cells], new float[cells], floor);
    subtractSignal();
    level = quiet.of(power);
    expected = level;
    common =
        reflections(
            new int[] {0, traces},
            into(quiet.ofQuietest(power)).times(grid.fadeIn(TRUSTED_BIN)).values());
    lines =
        tile.lines() > 1
            ? new LineFit(
                reflections(tile.starts(), Cells.zeros(cells).plus(FIRST_OWN, level).values()),
                new CellSpectra(traces, cells))
            : null;
  }

  private ReflectionFit reflections(int[] starts, float[] expected) {
    double step = PlaneWaves.step(grid, tile.length(), STEEPEST * shot.leastSlowness());
    var groups = new PlaneWaves[starts.length - 1];
    Arrays.setAll(
        groups,
        g ->
            new PlaneWaves(
                grid, Arrays.copyOfRange(tile.x(), starts[g], starts[g + 1]), step, work));
    return new ReflectionFit(grid, starts, groups, expected);
  }

  /** The noise in each cell, given a typical wavelength of it in stations. */
  CellSpectra noise(double wavelength) {
    var canceller = new NeighbourCanceller(tile, wavelength, cells);
    float[] none = new float[cells];
    float[] own = new float[cells];
    for (int pass = 0; pass < PASSES; pass++) {
      float[][] lessened =
          pass >= CANCEL_FROM ? canceller.cancel(rest, power, weights.rows()) : power;
      if (pass == 0) {
        weigh(lessened, into(own).linear(FIRST_OWN, level, 0).values(), THRESHOLD / FIRST_OWN);
      } else {
        weigh(lessened, into(own).mix(1, level, ROUGHNESS, expected).values(), THRESHOLD);
      }
      if (pass < PASSES - 1) {
        fit(1, into(own).times(CURIOSITY).values(), none);
        calibration.refine(data, signal, power, expected);
      } else {
        var spectrum = new ReflectionSpectrum(grid, expected, weights);
        fit(CAUTION, none, spectrum.fitUnder(level, own).times(HIDDEN).values());
        calibration.colour(data, signal, power, expected);
      }
      subtractSignal();
      level = quiet.of(power);
    }
    return noiseOfRest();
  }

  /** Sets the weights, 1/(own + N + misfit), where N is the power beyond so many times the own. */
  private void weigh(float[][] power, float[] own, float threshold) {
    Arrays.fill(weights.mean(), 0);
    for (int i = 0; i < traces; i++) {
      float[] row = weights.rows()[i];
      smooth(power[i], row).plus(-threshold, own).atLeast(0).plus(1, own);
      into(row)
          .plus(1, grid.toAllBins(span.misfit()[i], room).values(), expected)
          .under(grid.ones());
      into(weights.mean()).plus(1f / traces, row);
    }
  }

  /** Fits the signal anew. It may have so many times the learnt power, and more as given. */
  private void fit(float caution, float[] more, float[] flat) {
    for (int i = 0; i < traces; i++) {
      rest.setSum(i, rest, 1, signal);
      if (lines == null) {
        signal.setSum(i, rest, 0, rest);
      } else {
        signal.setSum(i, rest, -1, lines.signal);
      }
    }
    common.fit(signal, weights, into(room).mix(caution, common.power(), 1, more).values(), flat);
    expected = common.power().clone();
    if (lines != null) {
      for (int i = 0; i < traces; i++) {
        lines.signal.setSum(i, rest, -1, signal);
      }
      into(room).mix(caution, lines.model.power(), LINE_SHARE, more);
      lines.model.fit(
          lines.signal, weights, room, Cells.zeros(cells).plus(LINE_SHARE, flat).values());
      into(expected).plus(1, lines.model.power());
      for (int i = 0; i < traces; i++) {
        signal.setSum(i, signal, 1, lines.signal);
      }
    }
  }

  private CellSpectra noiseOfRest() {
    var spectrum = new ReflectionSpectrum(grid, expected, weights);
    // The data has served, and its room holds what follows.
    float[][] likely = data.re();
    float[][] gains = data.im();
    for (int i = 0; i < traces; i++) {
      spectrum.fitUnder(grid.smooth(power[i], gains[i]).values(), likely[i]);
      into(gains[i]).under(grid.ones());
    }
    float[][] certainty =
        new SteepEventGuard(shot, tile, grid, work).take(rest, gains, likely, signal);
    measureRest();
    float[] removed = new float[cells];
    for (int i = 0; i < traces; i++) {
      Cells kept =
          into(likely[i]).times(grid.toAllBins(certainty[i], room).plus(KEPT_LIKELY).values());
      kept.plus(1, grid.toAllBins(span.misfit()[i], room).plus(ROUGHNESS).values(), expected)
          .plus(KEPT_LEVEL, level);
      Cells noise = smooth(power[i], gains[i]).plus(-THRESHOLD, kept.values()).atLeast(0);
      rest.scale(i, noise.over(kept.plus(1, noise.values()).values()).values());
      rest.addPower(i, 1f / traces, removed);
    }
    float[] worth = worthRemoving(removed);
    for (int i = 0; i < traces; i++) {
      rest.scale(i, worth);
      calibration.restore(rest, i);
    }
    return rest;
  }

  /** For each cell, from 0 at a frequency whose noise is negligible throughout the tile, to 1. */
  private float[] worthRemoving(float[] noise) {
    float[] kept = Cells.zeros(cells).mix(1, expected, 1, level).values();
    float[] worth = new float[grid.bins()];
    for (int bin = 0, at = 0; bin < worth.length; bin++, at += grid.stride()) {
      double share =
          Kernels.BEST.dot(noise, at, grid.ones(), 0, grid.stride())
              / Kernels.BEST.dot(kept, at, grid.ones(), 0, grid.stride());
      worth[bin] = (float) (share * share / (share * share + NEGLIGIBLE * NEGLIGIBLE));
    }
    return grid.toAllWindows(worth, kept).values();
  }

  private Cells smooth(float[] power, float[] out) {
    return grid.smooth(power, out).mix(SMOOTHING, out, 1 - SMOOTHING, power);
  }

  private void subtractSignal() {
    for (int i = 0; i < traces; i++) {
      rest.setSum(i, data, -1, signal);
    }
    measureRest();
  }

  /** Sets the power of the rest, blurred over neighbouring traces. It spends the weights' rows. */
  private void measureRest() {
    for (int i = 0; i < traces; i++) {
      rest.power(i, weights.rows()[i]);
    }
    for (int i = 0; i < traces; i++) {
      tile.blur(weights.rows(), i, power[i]).plus(weights.floor());
    }
  }
}
