package org.dipflow.app.velocity;

import static org.dipflow.app.velocity.Semblance.COLUMNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dipflow.app.velocity.VelocityPicks.Pick;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Finds the primaries in a semblance panel. Multiples spend more of their time in slow layers, so
 * the primaries are the fastest trend, though seldom the strongest. The picker seeks the broken
 * line v(t₀) with the greatest
 *
 * <pre>
 *   Σ √S along the line − Σ √S of the peaks left on its fast side − Σ (relative bend)²
 * </pre>
 *
 * among those whose Dix interval velocities are plausible. The root lets many weak primaries
 * outweigh a few strong multiples. Dynamic programming over pairs of knots finds the best exactly.
 */
final class PrimaryPicker {
  private static final int MOST_SEGMENTS = 24;
  private static final double PERIODS_A_SEGMENT = 5;

  // The weights of the second and third sum against the mean of √S over a segment.
  private static final double PASSED_OVER = 1.0;
  private static final double BEND = 6;

  // An interval velocity lies between these multiples of the RMS velocity above it.
  private static final double SLOWEST_LAYER = 0.9;
  private static final double FASTEST_LAYER = 2.2;

  /** A weaker peak, against the strongest at its time, is taken for the smear of that one. */
  private static final double SIDE_LOBE = 0.15;

  /** Less semblance than this is no evidence of a reflection. */
  private static final double FAINT = 0.01;

  // Reflections are believed from this mean √S along the line, or from one peak this high.
  private static final double CHANCE = 0.04;
  private static final double SURE = 0.5;

  /** A peak that is slower than the primaries by less than this fraction may be one of them. */
  private static final double APART = 0.06;

  /** A local maximum, and the columns between which it has at least half its height. */
  private record Peak(int row, int column, double height, int slowEdge, int fastEdge) {}

  private final Semblance panel;
  private final Semblance.Grid grid;
  private final TimeAxis rows;
  private final float[][] semblance;

  /** The semblance less what the water layer's multiples account for. */
  private final float[][] unexplained;

  private final int period;
  private final int[] knots;
  private final List<Peak> peaks = new ArrayList<>();
  private final float[][] gain;

  PrimaryPicker(Semblance panel) {
    this.panel = panel;
    grid = panel.grid;
    rows = grid.rows();
    semblance = panel.significant();
    period = (int) Math.ceil(grid.period() / rows.interval());
    int last = rows.count() - 1;
    int segments = (int) Math.max(2, Math.min(MOST_SEGMENTS, last / (PERIODS_A_SEGMENT * period)));
    knots = IntStream.rangeClosed(0, segments).map(k -> k * last / segments).distinct().toArray();
    for (int row = 0; row <= last; row++) {
      findPeaks(row);
    }
    unexplained =
        peaks.stream()
            .filter(peak -> peak.height > 0.3 * typicalHeight())
            .findFirst()
            .map(first -> WaterLayer.without(semblance, grid, first.row, first.column))
            .orElse(semblance);
    gain = new float[COLUMNS][rows.count()];
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row <= last; row++) {
        gain[column][row] = (float) root(unexplained[column][row]);
      }
    }
    peaks.forEach(this::chargeSlowerPaths);
  }

  /** √S, but with a finite slope at 0, where S is mostly chance. */
  private static double root(double value) {
    return Math.sqrt(value + FAINT) - Math.sqrt(FAINT);
  }

  private void findPeaks(int row) {
    double strongest = highest(row, period, 0, COLUMNS - 1);
    for (int column = 1; column < COLUMNS - 1; column++) {
      float height = semblance[column][row];
      if (height > Math.max(FAINT, SIDE_LOBE * strongest)
          && height >= semblance[column - 1][row]
          && height >= highest(row, period, column - 3, column + 3)) {
        int slow = edge(row, column, -1);
        int fast = edge(row, column, 1);
        // One that never falls off towards the slow side tells nothing of velocity.
        if (slow > 0 && highest(row, period / 2, slow, fast) <= height) {
          peaks.add(new Peak(row, column, height, slow, fast));
        }
      }
    }
  }

  private int edge(int row, int column, int direction) {
    int at = column;
    while (at > 0 && at < COLUMNS - 1 && semblance[at][row] > semblance[column][row] / 2) {
      at += direction;
    }
    return at;
  }

  private double highest(int row, int reach, int fromColumn, int toColumn) {
    float most = 0;
    for (int column = Math.max(0, fromColumn);
        column <= Math.min(COLUMNS - 1, toColumn);
        column++) {
      for (int at = Math.max(0, row - reach); at <= Math.min(rows.count() - 1, row + reach); at++) {
        most = Math.max(most, semblance[column][at]);
      }
    }
    return most;
  }

  private void chargeSlowerPaths(Peak peak) {
    int from = Math.max(0, peak.row - period);
    int to = Math.min(rows.count() - 1, peak.row + period);
    for (int column = 0; column < peak.slowEdge; column++) {
      for (int row = from; row <= to; row++) {
        gain[column][row] -= (float) (PASSED_OVER * root(unexplained[peak.column][row]));
      }
    }
  }

  /** The picks; none if nothing but flat events or chance lies along the best line. */
  VelocityPicks pick() {
    if (knots.length < 3) {
      return VelocityPicks.NONE;
    }
    int[] path = bestPath();
    var line =
        new VelocityFunction(
            Arrays.stream(knots).mapToDouble(rows::at).toArray(),
            Arrays.stream(path).mapToDouble(grid::velocity).toArray());
    List<Peak> on = peaks.stream().filter(peak -> isOn(peak, line)).toList();
    double evidence = evidence(line::at);
    boolean sure = on.stream().anyMatch(peak -> peak.height > SURE);
    if (on.isEmpty() || !(sure || evidence > CHANCE) || evidence <= 1.25 * flatEvidence()) {
      return VelocityPicks.NONE;
    }
    // Beyond the first and the last reflection the line is a mere extrapolation.
    int first = on.get(0).row;
    int last = on.get(on.size() - 1).row;
    List<Pick> primaries =
        IntStream.concat(
                IntStream.of(first, last),
                Arrays.stream(knots).filter(row -> row > first + period && row < last - period))
            .sorted()
            .distinct()
            .mapToObj(row -> pick(row, line.at(rows.at(row)), knots[1] / 2))
            .toList();
    List<Pick> multiples =
        peaks.stream()
            .filter(peak -> peak.row > first && isSlower(peak, line))
            .map(peak -> pick(peak.row, grid.velocity(peak.column), 0))
            .toList();
    double slow = multiples.stream().mapToDouble(Pick::semblance).sum();
    double fast = on.stream().mapToDouble(Peak::height).sum();
    double tilts =
        on.stream()
            .mapToDouble(peak -> peak.height * Math.pow(panel.tilt(peak.column, peak.row), 2))
            .sum();
    return new VelocityPicks(primaries, multiples, slow / (slow + fast), Math.sqrt(tilts / fast));
  }

  private Pick pick(int row, double velocity, int reach) {
    int column = (int) Math.round(grid.column(velocity));
    double time = rows.at(row);
    return new Pick(
        time, velocity, highest(row, reach, column, column), panel.resolution(time, velocity));
  }

  /** Whether the line runs through a peak whose moveout is large enough to measure. */
  private boolean isOn(Peak peak, VelocityFunction line) {
    double time = rows.at(peak.row);
    double velocity = line.at(time);
    double column = grid.column(velocity);
    return column >= peak.slowEdge - 1
        && column <= peak.fastEdge + 1
        && peak.height > 0.15 * typicalHeight()
        && panel.resolution(time, velocity) * velocity * velocity < 3;
  }

  /** The height of the strong peaks, against which a stray one near the line is judged. */
  private double typicalHeight() {
    double[] heights = peaks.stream().mapToDouble(Peak::height).sorted().toArray();
    return heights[heights.length * 9 / 10];
  }

  private boolean isSlower(Peak peak, VelocityFunction line) {
    double velocity = line.at(rows.at(peak.row));
    return peak.fastEdge < grid.column(velocity)
        && grid.velocity(peak.column) < (1 - APART) * velocity;
  }

  /** The mean of √S along a velocity function. */
  double evidence(DoubleUnaryOperator velocity) {
    return IntStream.range(0, rows.count())
        .mapToDouble(
            row -> {
              long column = Math.round(grid.column(velocity.applyAsDouble(rows.at(row))));
              return root(semblance[(int) Math.max(0, Math.min(COLUMNS - 1, column))][row]);
            })
        .average()
        .orElse(0);
  }

  /** The mean of √S of events with no moveout. */
  double flatEvidence() {
    return IntStream.range(0, rows.count())
        .mapToDouble(row -> root(semblance[COLUMNS][row]))
        .average()
        .orElse(0);
  }

  /** The column at each knot. */
  private int[] bestPath() {
    double[] velocity = IntStream.range(0, COLUMNS).mapToDouble(grid::velocity).toArray();
    // best[b][a] is the greatest sum of a line that ends with a segment from column a to column b.
    double[][] best = new double[COLUMNS][COLUMNS];
    short[][][] before = new short[knots.length][COLUMNS][COLUMNS];
    for (int k = 1; k < knots.length; k++) {
      double[][] next = new double[COLUMNS][COLUMNS];
      for (int a = 0; a < COLUMNS; a++) {
        double[] arriving = best[a];
        int[] origins =
            IntStream.range(0, COLUMNS).filter(z -> Double.isFinite(arriving[z])).toArray();
        for (int b = 0; b < COLUMNS; b++) {
          next[b][a] = Double.NEGATIVE_INFINITY;
          if (isPlausible(k, velocity[a], velocity[b])) {
            for (int z : origins) {
              double bend = (velocity[b] - 2 * velocity[a] + velocity[z]) / velocity[a];
              double sum = arriving[z] - BEND * bend * bend;
              if (sum > next[b][a]) {
                next[b][a] = sum;
                before[k][b][a] = (short) z;
              }
            }
            next[b][a] += segment(k, a, b);
          }
        }
      }
      best = next;
    }
    double[][] ends = best;
    int end =
        IntStream.range(0, COLUMNS * COLUMNS)
            .reduce(
                (i, j) -> ends[j / COLUMNS][j % COLUMNS] > ends[i / COLUMNS][i % COLUMNS] ? j : i)
            .orElseThrow();
    int[] path = new int[knots.length];
    path[knots.length - 1] = end / COLUMNS;
    path[knots.length - 2] = end % COLUMNS;
    for (int k = knots.length - 1; k > 1; k--) {
      path[k - 2] = before[k][path[k]][path[k - 1]];
    }
    return path;
  }

  /** Dix: the layer between two knots has v² = (v₂²t₂ − v₁²t₁) / (t₂ − t₁). */
  private boolean isPlausible(int k, double above, double below) {
    double top = rows.at(knots[k - 1]);
    double bottom = rows.at(knots[k]);
    double layer = (below * below * bottom - above * above * top) / (bottom - top);
    double fastest = Math.min(FASTEST_LAYER * above, Math.max(above, grid.velocities().to()));
    return layer >= Math.pow(SLOWEST_LAYER * above, 2) && layer <= 1.001 * fastest * fastest;
  }

  /** The mean gain from column a at knot k − 1 to column b at knot k. */
  private double segment(int k, int a, int b) {
    int length = knots[k] - knots[k - 1];
    double sum = 0;
    for (int i = 0; i < length; i++) {
      double at = a + (b - a) * (double) i / length;
      int column = Math.min(COLUMNS - 2, (int) at);
      int row = knots[k - 1] + i;
      sum += gain[column][row] + (at - column) * (gain[column + 1][row] - gain[column][row]);
    }
    return sum / length;
  }
}
