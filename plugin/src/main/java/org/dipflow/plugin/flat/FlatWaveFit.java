package org.dipflow.plugin.flat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Correlations;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.SincInterpolator;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.Panel;

/**
 * Fits each trace as a flat wave F and crossing waves C, and subtracts the first:
 *
 * <pre>dᵢ(t) ≈ gᵢ·Fᵢ(t − δᵢ) + Cᵢ(t)</pre>
 *
 * <p>Fᵢ is the straight line, at each time, through the neighbours' d − C. The gain g and the delay
 * δ follow by least squares. Cᵢ is the mean of the nearest neighbours' d − g·F, moved along its own
 * dip. Without C, a reflection that leaves the first arrival would pass for an error of gain, and
 * be subtracted. Neither F nor C draws on trace i itself. Times are in samples.
 */
final class FlatWaveFit {
  private static final int ROUNDS = 10;
  private static final int CROSSING_NEIGHBOURS = 2;
  private static final int STEEPEST_IN_PERIODS = 4;
  // A trace has half its say when its misfit has this many times the usual energy.
  private static final double BAD_MISFIT = 8;
  // Keeps the slope of F finite where few neighbours are live.
  private static final double SLOPE_DAMPING = 0.005;
  // Dipping waves alone leak up to about half this share of their energy into the fit.
  private static final double LEAST_SHARE = 0.1;

  private final int count;
  private final int neighbours;
  private final int period;
  private final Loop loop;
  private final List<Level> levels;

  /** A live trace and its part of the fit, all divided by the trace's norm. */
  private final class Level {
    final int index;
    final int place;
    final int from;
    final int to;
    final float[] samples;
    final float norm;
    double gain = 1;
    double delay;
    double misfit;
    double trust = 1;
    // The delay of the crossing waves, summed from the first level.
    double crossingTime;
    float[] aligned = new float[0];
    float[] rest = new float[0];
    float[] crossing = new float[count];

    Level(Panel panel, int index, int place) {
      this.index = index;
      this.place = place;
      from = panel.liveFrom(place);
      to = panel.liveTo(place);
      samples = panel.samples()[place];
      norm = (float) Math.max(Float.MIN_NORMAL, Math.sqrt(dot(samples, samples)));
    }

    /** The trace less a part of the fit, and zero in the mutes. */
    float[] less(float[] part) {
      float[] left = new float[count];
      for (int t = from; t < to; t++) {
        left[t] = samples[t] / norm - part[t];
      }
      return left;
    }

    float[] moved(float[] trace, double by) {
      return SincInterpolator.delay(trace, from, to, by, count);
    }

    double polarity() {
      return gain < 0 ? -1 : 1;
    }
  }

  /** A fit in which so many traces on each side estimate the flat wave. */
  FlatWaveFit(Panel panel, int neighbours, Loop loop) {
    count = panel.time().count();
    this.neighbours = neighbours;
    this.loop = loop;
    period = Correlations.period(panel.samples());
    int[] live = IntStream.range(0, panel.size()).filter(panel::isLive).toArray();
    levels = IntStream.range(0, live.length).mapToObj(k -> new Level(panel, k, live[k])).toList();
  }

  /** Takes the flat wave from the panel, unless there is hardly any. Says whether it did. */
  boolean subtract() {
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        followCrossingWaves();
        int onset = onset();
        forEach(level -> predictCrossing(level, onset));
      }
      forEach(level -> level.aligned = level.moved(level.less(level.crossing), -level.delay));
      double[] says = levels.stream().mapToDouble(each -> each.trust * each.polarity()).toArray();
      forEach(level -> calibrate(level, flatWave(level, says)));
      distrustMisfits();
    }
    if (levels.stream().mapToDouble(level -> 1 - dot(level.rest, level.rest)).sum()
        < LEAST_SHARE * levels.size()) {
      return false;
    }
    for (Level level : levels) {
      for (int t = level.from; t < level.to; t++) {
        level.samples[t] = level.norm * level.rest[t];
      }
    }
    return true;
  }

  private void forEach(Consumer<Level> action) {
    loop.inPieces(levels.size(), 8, (from, to) -> levels.subList(from, to).forEach(action));
  }

  private List<Level> around(Level level, int reach) {
    return levels
        .subList(Math.max(0, level.index - reach), Math.min(levels.size(), level.index + reach + 1))
        .stream()
        .filter(other -> other.index != level.index)
        .toList();
  }

  /** F = (Σw·x²·Σw·d − Σw·x·Σw·x·d) / (Σw·x²·Σw − (Σw·x)²), over the neighbours live at a time. */
  private float[] flatWave(Level level, double[] says) {
    List<Level> others = around(level, neighbours);
    double reach =
        1
            + others.stream()
                .mapToInt(o -> Math.abs(o.place - level.place))
                .reduce(neighbours, Math::max);
    float[] sum = new float[count];
    float[] moment = new float[count];
    // How Σw, Σw·x and Σw·x² change at each time.
    double[][] steps = new double[3][count + 1];
    for (Level other : others) {
      double x = (other.place - level.place) / reach;
      double say = says[other.index] * CosineRamp.down(Math.abs(x), 0, 1);
      int length = other.to - other.from;
      Kernels.BEST.addScaled(sum, other.from, length, (float) say, other.aligned, other.from);
      Kernels.BEST.addScaled(
          moment, other.from, length, (float) (say * x), other.aligned, other.from);
      for (int power = 0; power < 3; power++) {
        steps[power][other.from] += Math.abs(say) * Math.pow(x, power);
        steps[power][other.to] -= Math.abs(say) * Math.pow(x, power);
      }
    }
    float[] wave = new float[count];
    double w = 0;
    double wx = 0;
    double wxx = 0;
    for (int t = 0; t < count; t++) {
      w += steps[0][t];
      wx += steps[1][t];
      wxx += steps[2][t] + SLOPE_DAMPING * steps[0][t];
      // Under one neighbour's say there is no telling what is flat, so F fades.
      wave[t] =
          w < 1e-3
              ? 0
              : (float) (Math.min(1, w) * (wxx * sum[t] - wx * moment[t]) / (wxx * w - wx * wx));
    }
    return wave;
  }

  private void calibrate(Level level, float[] wave) {
    float[] data = level.less(level.crossing);
    float[] correlation = Correlations.cross(wave, data, period / 4);
    level.delay = Correlations.peak(correlation, correlation[period / 4] < 0 ? -1 : 1).lag();
    float[] flat = level.moved(wave, level.delay);
    level.gain = dot(data, flat) / Math.max(Float.MIN_NORMAL, dot(flat, flat));
    for (int t = 0; t < count; t++) {
      flat[t] *= (float) level.gain;
      data[t] -= flat[t];
    }
    level.misfit = dot(data, data);
    level.rest = level.less(flat);
  }

  /** A trace with a spike or a bad clamp must not be copied into its neighbours. */
  private void distrustMisfits() {
    double[] sorted = levels.stream().mapToDouble(level -> level.misfit).sorted().toArray();
    double bad = BAD_MISFIT * sorted[sorted.length / 2] + 1e-3;
    levels.forEach(level -> level.trust = 1 / (1 + Math.pow(level.misfit / bad, 2)));
  }

  private void followCrossingWaves() {
    double[] lags = new double[levels.size()];
    forEach(
        level -> {
          Level above = levels.get(Math.max(0, level.index - 1));
          int reach = STEEPEST_IN_PERIODS * period * (level.place - above.place);
          float[] correlation = Correlations.cross(above.rest, level.rest, Math.min(count, reach));
          lags[level.index] =
              Correlations.peak(correlation, (int) (above.polarity() * level.polarity())).lag();
        });
    double time = 0;
    for (Level level : levels) {
      time += lags[level.index];
      level.crossingTime = time;
    }
  }

  /** Where the flat wave train starts, and so where the waves that it sets off start too. */
  private int onset() {
    float[] stack = new float[count];
    for (Level level : levels) {
      Kernels.BEST.addScaled(stack, 0, count, (float) level.gain, level.aligned, 0);
    }
    float high = 0.6f * Kernels.BEST.peak(stack);
    return IntStream.range(0, count).filter(t -> Math.abs(stack[t]) >= high).findFirst().orElse(0);
  }

  /** A neighbour that a reflection has not reached has no say, nor has one beyond a reflector. */
  private void predictCrossing(Level level, int onset) {
    float[] sum = new float[count];
    float[] weights = new float[count];
    for (Level other : around(level, CROSSING_NEIGHBOURS)) {
      double lag = level.crossingTime - other.crossingTime;
      float[] moved = other.moved(other.rest, lag);
      float sign = (float) (level.polarity() * other.polarity());
      float[] unlike = level.rest.clone();
      Kernels.BEST.addScaled(unlike, 0, count, -sign, moved, 0);
      double say =
          other.trust / ((dot(unlike, unlike) + 1e-9) * Math.abs(other.index - level.index));
      int end = (int) Math.min(count, other.to + lag);
      for (int t = (int) Math.max(0, other.from + lag); t < end; t++) {
        float weight = (float) (say * (1e-6 + started(t - lag, onset)));
        sum[t] += weight * sign * moved[t];
        weights[t] += weight;
      }
    }
    for (int t = 0; t < count; t++) {
      sum[t] = weights[t] > 0 ? (float) (started(t, onset) * sum[t] / weights[t]) : 0;
    }
    level.crossing = sum;
  }

  /** Rises from 0 to 1 over half a period around the onset. */
  private double started(double time, int onset) {
    return Math.max(0, Math.min(1, 0.5 + 2 * (time - onset) / period));
  }

  private float dot(float[] a, float[] b) {
    return Kernels.BEST.dot(a, 0, b, 0, count);
  }
}
