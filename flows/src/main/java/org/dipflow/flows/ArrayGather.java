package org.dipflow.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/** A caller's arrays, checked, as a gather. */
final class ArrayGather {
  private final Gather gather;
  private final Layout layout;

  ArrayGather(float[][] samples, double interval, Map<String, double[]> headers) {
    if (samples.length == 0 || samples[0].length == 0) {
      throw new UsageException("there are no samples; give them as [trace][time]");
    }
    if (!(interval > 0 && Double.isFinite(interval))) {
      throw new UsageException("the sample interval must be above 0 seconds, not " + interval);
    }
    Map<HeaderKey, double[]> columns = new LinkedHashMap<>();
    headers.forEach(
        (name, values) ->
            columns.put(HeaderKey.parse(name), checked(name, values, samples.length)));
    List<Trace> traces = new ArrayList<>();
    for (float[] trace : samples) {
      if (trace.length != samples[0].length) {
        throw new UsageException(
            "trace "
                + (traces.size() + 1)
                + " has "
                + trace.length
                + " samples, but the first has "
                + samples[0].length);
      }
      Map<HeaderKey, Double> values = new HashMap<>(Map.of(HeaderKey.TRACL, traces.size() + 1.0));
      columns.forEach((key, column) -> values.put(key, column[traces.size()]));
      traces.add(Trace.of(Header.EMPTY.with(values), trace));
    }
    gather = Gather.of(new TimeAxis(samples[0].length, interval, 0), traces);
    boolean prestack = GeometryFinder.offsetsVary(traces.stream().map(Trace::header).toList());
    layout =
        Layout.of(gather.time())
            .withGrouping(prestack ? Layout.Grouping.GATHERS : Layout.Grouping.SECTION, List.of())
            .withLargestGather(traces.size())
            .withCustomKeys(columns.keySet().stream().filter(HeaderKey::isCustom).toList());
  }

  private static double[] checked(String name, double[] values, int traces) {
    if (values.length != traces) {
      throw new UsageException(
          name
              + " has "
              + values.length
              + " values, but there are "
              + traces
              + " traces; give the samples as [trace][time]");
    }
    if (!DoubleStream.of(values).allMatch(Double::isFinite)) {
      throw new UsageException(name + " has a value that is NaN or infinite");
    }
    return values;
  }

  Gather gather() {
    return gather;
  }

  Layout layout() {
    return layout;
  }
}
