package org.dipflow.app.velocity;

import java.util.ArrayList;
import java.util.List;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.app.sample.SpectralBalance;
import org.dipflow.internal.dsp.Mutes;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Range;

/**
 * Coherence along the hyperbolas t² = t₀² + h²/v², over zero-offset time and velocity. For the N
 * balanced traces d that are live on a hyperbola,
 *
 * <pre>
 *   S = ⟨(Σ d)² − Σ d²⟩ / ⟨(N − 1) Σ d²⟩
 * </pre>
 *
 * where ⟨⟩ sums over about a period and over gathers. This is Neidell and Taner's semblance without
 * the products of a trace with itself, so it is 0 for random noise at any fold, and 1 for equal
 * traces.
 *
 * <p>On a split spread a dipping reflector comes early on one side and late on the other, which
 * would split its peak into two false ones. There each cell takes the best of several tilts.
 */
final class Semblance {
  /** Velocities, evenly spaced in their logarithm. One more column holds flat events. */
  static final int COLUMNS = 180;

  private static final int MOST_TRACES = 192;
  private static final int MOST_ROWS = 2000;
  private static final int ROWS_A_PERIOD = 8;

  /** Tilts are tried in so many steps each way, up to so many periods at the spread's ends. */
  private static final int TILTS = 7;

  private static final double MOST_TILT = 1.4;

  /**
   * Samples later than this multiple of t₀ are stretched too far, and refracted as often as not.
   */
  private static final double STRETCH = 1.6;

  /**
   * The cells of a panel.
   *
   * @param rows the zero-offset times
   * @param period of the balanced traces, in seconds
   */
  record Grid(TimeAxis rows, Range<Double> velocities, double period) {
    static Grid of(TimeAxis data, Range<Double> velocities, double frequency) {
      double start = Math.max(0, data.start());
      double length = Math.max(0, data.end() - start);
      double step = Math.max(1 / (ROWS_A_PERIOD * frequency), length / MOST_ROWS);
      return new Grid(
          new TimeAxis((int) (length / step) + 1, step, start), velocities, 1 / frequency);
    }

    double velocity(double column) {
      return velocities.from() * Math.exp(column * logStep());
    }

    double column(double velocity) {
      return Math.log(velocity / velocities.from()) / logStep();
    }

    private double logStep() {
      return Math.log(velocities.to() / velocities.from()) / (COLUMNS - 1);
    }
  }

  final Grid grid;

  // Each is [column][row], summed over the gathers.
  private final float[][] shared;
  private final float[][] total;
  private final float[][] pairs;
  private final float[][] tilted;
  private double farthest;
  private boolean split;

  Semblance(Grid grid) {
    this.grid = grid;
    shared = new float[COLUMNS + 1][grid.rows.count()];
    total = new float[COLUMNS + 1][grid.rows.count()];
    pairs = new float[COLUMNS + 1][grid.rows.count()];
    tilted = new float[COLUMNS + 1][grid.rows.count()];
  }

  /** Adds the gathers of another panel on the same grid. */
  void add(Semblance other) {
    for (int column = 0; column <= COLUMNS; column++) {
      for (int row = 0; row < grid.rows.count(); row++) {
        shared[column][row] += other.shared[column][row];
        total[column][row] += other.total[column][row];
        pairs[column][row] += other.pairs[column][row];
        tilted[column][row] += other.tilted[column][row];
      }
    }
    farthest = Math.max(farthest, other.farthest);
    split |= other.split;
  }

  /**
   * A trace that is ready to be summed.
   *
   * @param strip the part of the spread in which it lies
   */
  private record BalancedTrace(
      double offset, int strip, TimeAxis time, float[] samples, int top, int end) {}

  /** Adds a gather that has offsets. */
  void add(SampledGather gather, SpectralBalance balance) {
    double[] side = gather.sides();
    int tilts = gather.isSplit() ? TILTS : 0;
    split |= tilts > 0;
    List<BalancedTrace> traces = new ArrayList<>();
    for (int i : gather.someLive(MOST_TRACES)) {
      float[] samples = balance.apply(gather.samples(i));
      int strip = (int) Math.round(tilts * (1 + side[i]));
      traces.add(
          new BalancedTrace(
              gather.distance(i),
              strip,
              gather.time(i),
              samples,
              Mutes.top(samples),
              Mutes.bottom(samples) - 1));
    }
    var offsets = traces.stream().mapToDouble(BalancedTrace::offset).summaryStatistics();
    farthest = Math.max(farthest, offsets.getMax());
    // Hyperbolas that hold only the nearest few traces, or leave the record early, are coherent
    // with anything.
    double reach = offsets.getMin() + 0.15 * (offsets.getMax() - offsets.getMin());
    double middle = (offsets.getMin() + offsets.getMax()) / 2;
    double end = gather.gather().time().end();
    for (int column = 0; column <= COLUMNS; column++) {
      double slowness = column == COLUMNS ? 0 : 1 / grid.velocity(column);
      double last = Math.sqrt(Math.max(0, end * end - Math.pow(middle * slowness, 2)));
      var stacks = new PartialStacks(tilts);
      for (BalancedTrace trace : traces) {
        stacks.add(
            trace,
            trace.offset * slowness,
            firstRow(Math.max(reach, trace.offset) * slowness),
            (int) Math.min(grid.rows.count(), grid.rows.indexOf(last) + 1));
      }
      stacks.addTo(column);
    }
  }

  /** The first row in which a trace with this h/v is not stretched too far. */
  private int firstRow(double lag) {
    return (int) Math.max(0, Math.ceil(grid.rows.indexOf(lag / Math.sqrt(STRETCH * STRETCH - 1))));
  }

  /** The traces of each strip of a spread, summed along the hyperbolas of one velocity. */
  private final class PartialStacks {
    private final int rows = grid.rows.count();
    private final int tilts;
    private final float[][] sums;
    private final float[][] energies;
    private final int[] fold = new int[rows];

    PartialStacks(int tilts) {
      this.tilts = tilts;
      sums = new float[2 * tilts + 1][rows];
      energies = new float[2 * tilts + 1][rows];
    }

    void add(BalancedTrace trace, double lag, int first, int stop) {
      double rate = 1 / trace.time.interval();
      float[] samples = trace.samples;
      for (int row = first; row < stop; row++) {
        double t0 = grid.rows.at(row);
        double at = (Math.sqrt(t0 * t0 + lag * lag) - trace.time.start()) * rate;
        if (at >= trace.top && at < trace.end) {
          int t = (int) at;
          float value = samples[t] + (float) (at - t) * (samples[t + 1] - samples[t]);
          sums[trace.strip][row] += value;
          energies[trace.strip][row] += value * value;
          fold[row]++;
        }
      }
    }

    void addTo(int column) {
      float[] best = new float[rows];
      float[] below = new float[rows];
      float[] tiltOfBest = new float[rows];
      for (int tilt = -tilts; tilt <= tilts; tilt++) {
        double lean = tilt == 0 ? 0 : MOST_TILT * grid.period * tilt / tilts;
        float[] sum = leaning(sums, lean);
        float[] energy = leaning(energies, lean);
        for (int row = 0; row < rows; row++) {
          boolean enough = fold[row] >= GatherSample.LEAST_TRACES;
          sum[row] = enough ? sum[row] * sum[row] - energy[row] : 0;
          energy[row] *= enough ? fold[row] - 1 : 0;
        }
        sum = smoothed(sum);
        energy = smoothed(energy);
        for (int row = 0; row < rows; row++) {
          if (below[row] == 0 || sum[row] * below[row] > best[row] * energy[row]) {
            best[row] = sum[row];
            below[row] = energy[row];
            tiltOfBest[row] = (float) Math.abs(lean);
          }
        }
      }
      for (int row = 0; row < rows; row++) {
        shared[column][row] += best[row];
        total[column][row] += below[row];
        tilted[column][row] += below[row] * tiltOfBest[row];
        pairs[column][row] += fold[row] * (fold[row] - 1f);
      }
    }

    /** The sum of the strips along a line that is so many seconds late at the spread's end. */
    private float[] leaning(float[][] strips, double lean) {
      float[] sum = new float[rows];
      for (int strip = 0; strip < strips.length; strip++) {
        int shift =
            (int) Math.round(lean / grid.rows.interval() * (strip - tilts) / Math.max(1, tilts));
        int count = Math.max(0, rows - Math.abs(shift));
        if (count > 0) {
          Kernels.BEST.addScaled(
              sum, Math.max(0, -shift), count, 1, strips[strip], Math.max(0, shift));
        }
      }
      return sum;
    }

    /** Sums under a triangle that is about a period wide at half its height. */
    private float[] smoothed(float[] values) {
      int half = Math.min(rows - 1, (int) Math.ceil(0.75 * grid.period / grid.rows.interval()));
      float[] sum = new float[rows];
      for (int shift = -half; shift <= half; shift++) {
        int away = Math.abs(shift);
        Kernels.BEST.addScaled(
            sum, Math.max(0, -shift), rows - away, half + 1f - away, values, Math.max(0, shift));
      }
      return sum;
    }
  }

  /** The semblance, {@code [column][row]}, with flat events in the last column. */
  float[][] values() {
    return less(0);
  }

  /** The semblance less what chance gives in about one cell of a hundred; at least 0. */
  float[][] significant() {
    return less(split ? 4 : 2.5);
  }

  private float[][] less(double chance) {
    float[][] values = new float[COLUMNS + 1][grid.rows.count()];
    for (int column = 0; column <= COLUMNS; column++) {
      for (int row = 0; row < grid.rows.count(); row++) {
        if (pairs[column][row] > 0 && total[column][row] > 0) {
          double value = shared[column][row] / total[column][row];
          values[column][row] =
              (float) Math.max(0, Math.min(1, value) - chance / Math.sqrt(pairs[column][row]));
        }
      }
    }
    return values;
  }

  /** By how many seconds a cell's events are early or late at the ends of a split spread. */
  double tilt(int column, int row) {
    return total[column][row] > 0 ? tilted[column][row] / total[column][row] : 0;
  }

  /**
   * How much 1/v² must change, at a time and velocity, to move the farthest trace in use by one
   * period. Hyperbolas much nearer than that cannot be told apart.
   */
  double resolution(double t0, double velocity) {
    double offset = Math.min(farthest, velocity * t0 * Math.sqrt(STRETCH * STRETCH - 1));
    double time = Math.hypot(t0, offset / velocity);
    return offset > 0 ? 2 * time * grid.period / (offset * offset) : Double.POSITIVE_INFINITY;
  }
}
