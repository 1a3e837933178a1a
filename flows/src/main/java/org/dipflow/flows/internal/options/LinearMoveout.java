package org.dipflow.flows.internal.options;

import java.util.Arrays;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Slowness;

/** t′ = t − p·x, where x is |offset|, or without offsets the distance along the line. */
final class LinearMoveout {
  private static final int MAX_RECORDS = 30;

  private LinearMoveout() {}

  static Moveout of(Slowness slowness, Panel panel) {
    TimeAxis time = panel.time();
    double slope = slowness.perUnit(panel.geometry()) / time.interval();
    var shifts =
        new TraceShifts(Arrays.stream(distances(panel.geometry())).map(x -> slope * x).toArray());
    var range = shifts.range(panel);
    double added = Math.ceil(range.getMax()) - range.getMin();
    if (!(added <= MAX_RECORDS * Math.max(100.0, time.count()))) {
      throw new UsageException(
          CommonOptions.LMO,
          slowness
              + " shifts traces by "
              + Dimension.TIME.format(added * time.interval())
              + ", over "
              + MAX_RECORDS
              + " record lengths; check its unit and the offsets");
    }
    return shifts;
  }

  private static double[] distances(Geometry geometry) {
    if (geometry.hasOffsets() && geometry.isMetric()) {
      double[] offsets = geometry.offsets();
      // One offset for all marks a section, whose events dip along the line.
      if (Arrays.stream(offsets).anyMatch(offset -> offset != offsets[0])) {
        return Arrays.stream(offsets).map(Math::abs).toArray();
      }
    }
    double first = Arrays.stream(geometry.along()).min().orElse(0);
    return Arrays.stream(geometry.along()).map(along -> along - first).toArray();
  }
}
