package org.dipflow.app.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.spi.design.Chart;

/**
 * The energy that a filter removed from each gather, Σ(before − after)² / Σ before², in percent. Of
 * many gathers, neighbours are pooled, and the least and the most of each pool are kept.
 */
final class EnergyLog {
  private static final int POOLS = 400;
  private TreeMap<Long, DoubleSummaryStatistics> pools = new TreeMap<>();
  private long size = 1;
  private long last;

  /** Measures a gather. One with no energy is left out, and gives false. */
  boolean add(long index, float[][] before, float[][] after) {
    double input = 0;
    double removed = 0;
    for (int i = 0; i < before.length; i++) {
      for (int t = 0; t < before[i].length; t++) {
        double sample = before[i][t];
        double difference = sample - after[i][t];
        input += sample * sample;
        removed += difference * difference;
      }
    }
    if (input > 0) {
      add(index, 100 * removed / input);
    }
    return input > 0;
  }

  private synchronized void add(long index, double percent) {
    last = Math.max(last, index);
    while (index / size >= POOLS) {
      size *= 2;
      var merged = new TreeMap<Long, DoubleSummaryStatistics>();
      pools.forEach(
          (key, pool) ->
              merged
                  .computeIfAbsent(key / 2, unused -> new DoubleSummaryStatistics())
                  .combine(pool));
      pools = merged;
    }
    pools.computeIfAbsent(index / size, unused -> new DoubleSummaryStatistics()).accept(percent);
  }

  /** The percentages of all gathers. */
  synchronized DoubleSummaryStatistics total() {
    var total = new DoubleSummaryStatistics();
    pools.values().forEach(total::combine);
    return total;
  }

  synchronized void write(HtmlBuilder html) {
    double[] x =
        pools.keySet().stream()
            .mapToDouble(key -> (key * size + Math.min(last, key * size + size - 1)) / 2.0 + 1)
            .toArray();
    List<Chart.Series> series =
        size == 1
            ? List.of(series("", Chart.Style.POINTS, x, DoubleSummaryStatistics::getAverage))
            : List.of(
                series("Mean of " + size, Chart.Style.LINE, x, DoubleSummaryStatistics::getAverage),
                series("Least and most", Chart.Style.DASHED, x, DoubleSummaryStatistics::getMin),
                series("Least and most", Chart.Style.DASHED, x, DoubleSummaryStatistics::getMax));
    AxisScale across =
        AxisScale.of("Gather, in the order processed", 0.5, last + 1.5).marked(AxisScale::whole);
    AxisScale up = AxisScale.of("Removed (% of input)", 0, Math.max(1e-3, 1.1 * total().getMax()));
    new ReportPanel("Energy removed", across, up, 650).write(html, "energy", "", series);
  }

  private Chart.Series series(
      String name, Chart.Style style, double[] x, ToDoubleFunction<DoubleSummaryStatistics> value) {
    return new Chart.Series(name, style, x, pools.values().stream().mapToDouble(value).toArray());
  }
}
