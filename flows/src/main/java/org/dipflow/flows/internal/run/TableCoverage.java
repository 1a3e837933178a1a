package org.dipflow.flows.internal.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.VelocityField;

/**
 * Compares the keys of a step's velocity tables with those of the traces that reach it. Single
 * gathers beyond the picks are usual, so only all of them together can show a table to be amiss.
 */
final class TableCoverage {
  private record Watch(
      String parameter, HeaderKey key, Range<Double> table, DoubleSummaryStatistics data) {}

  private final List<Watch> watches = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();

  TableCoverage(List<Parameter<?>> declared, Settings settings) {
    for (Parameter<?> parameter : declared) {
      if (settings.find(parameter).orElse(null) instanceof VelocityField field) {
        assumptions.addAll(field.assumptions());
        field
            .extent()
            .forEach(
                (key, range) ->
                    watches.add(
                        new Watch(parameter.name(), key, range, new DoubleSummaryStatistics())));
      }
    }
  }

  /** What was assumed in reading the tables. */
  List<String> assumptions() {
    return assumptions;
  }

  /** Takes note of a gather, from any thread. */
  void add(Gather gather) {
    for (Watch watch : watches) {
      DoubleSummaryStatistics own =
          gather.traces().stream()
              .filter(Trace::isLive)
              .mapToDouble(trace -> trace.header().get(watch.key()))
              .summaryStatistics();
      synchronized (this) {
        watch.data().combine(own);
      }
    }
  }

  /**
   * Warns of each key that misses the data.
   *
   * @param whole whether all the data was seen; a part shows only a key that is not set
   */
  synchronized void report(boolean whole, Log log) {
    for (Watch watch : watches) {
      double min = watch.data().getMin();
      double max = watch.data().getMax();
      boolean unset = min == 0 && max == 0;
      boolean outside = max < watch.table().from() || min > watch.table().to();
      if (watch.data().getCount() > 0 && (whole ? unset || outside : unset && outside)) {
        log.warn(
            "%s: the table has %s from %s to %s, and the data from %s to %s, so the velocity does not change with %s; %s"
                .formatted(
                    watch.parameter(),
                    watch.key(),
                    Dimension.NUMBER.format(watch.table().from()),
                    Dimension.NUMBER.format(watch.table().to()),
                    Dimension.NUMBER.format(min),
                    Dimension.NUMBER.format(max),
                    watch.key(),
                    unset
                        ? "name the right header with 'key', or set it with set-header"
                        : "check that the table is for this data, or name the right header with 'key'"));
      }
    }
  }
}
