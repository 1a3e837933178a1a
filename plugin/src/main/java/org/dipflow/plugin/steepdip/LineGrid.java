package org.dipflow.plugin.steepdip;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;

/**
 * The traces of an areal gather, put on a grid of lines with dead traces in its holes.
 *
 * @param cells where each trace of the panel went
 * @param lineDistance from one line to the next, in trace spacings
 */
record LineGrid(GriddedTraces spread, int[] cells, double lineDistance) {
  /** More cells than this for each trace mean that the lines form no grid. */
  private static final int CELLS_EACH = 8;

  static LineGrid of(Panel panel) {
    Geometry geometry = panel.geometry();
    List<int[]> lines = geometry.lines().stream().filter(line -> line.length > 0).toList();
    int[] longest = Collections.max(lines, Comparator.comparingInt(line -> line.length));
    int first = longest[0];
    int last = longest[longest.length - 1];
    double[] x = geometry.x();
    double[] y = geometry.y();
    double azimuth = Math.atan2(y[last] - y[first], x[last] - x[first]);
    double cos = Math.cos(azimuth) / geometry.spacing();
    double sin = Math.sin(azimuth) / geometry.spacing();
    IntToDoubleFunction along = i -> (x[i] - x[first]) * cos + (y[i] - y[first]) * sin;
    IntToDoubleFunction across = i -> (y[i] - y[first]) * cos - (x[i] - x[first]) * sin;

    double[] middles =
        lines.stream()
            .mapToDouble(line -> IntStream.of(line).mapToDouble(across).sum() / line.length)
            .toArray();
    double[] steps = new double[lines.size() - 1];
    Arrays.setAll(steps, l -> Math.abs(middles[l + 1] - middles[l]));
    double distance =
        DoubleStream.of(steps)
            .sorted()
            .skip(Math.max(0, steps.length - 1) / 2)
            .findFirst()
            .orElse(0);

    double[] rows = new double[panel.size()];
    double[] columns = new double[panel.size()];
    double row = 0;
    for (int l = 0; l < lines.size(); l++) {
      row += l == 0 ? 0 : distance > 0 ? Math.max(1, Math.rint(steps[l - 1] / distance)) : 1;
      int[] line = lines.get(l);
      double start = along.applyAsDouble(line[0]);
      double sign = along.applyAsDouble(line[line.length - 1]) < start ? -1 : 1;
      double step = -1;
      for (int i : line) {
        // Traces at one position go side by side.
        double travelled = (geometry.along()[i] - geometry.along()[line[0]]) / geometry.spacing();
        step = Math.max(step + 1, Math.rint(travelled));
        rows[i] = row;
        columns[i] = Math.rint(start) + sign * step;
      }
    }
    return place(panel, rows, columns, distance > 0 ? distance : 1);
  }

  private static LineGrid place(Panel panel, double[] rows, double[] columns, double distance) {
    double left = DoubleStream.of(columns).min().orElseThrow();
    double perLine = DoubleStream.of(columns).max().orElseThrow() - left + 1;
    double size = perLine * (DoubleStream.of(rows).max().orElseThrow() + 1);
    if (!(size <= CELLS_EACH * (panel.size() + 100.0))) {
      throw new DataException(
          "the receiver lines form no grid, so the cone cannot reach across them; leave out"
              + " 'lines' to filter line by line");
    }
    float[][] samples = new float[(int) size][];
    SampleSpan[] live = new SampleSpan[samples.length];
    Arrays.fill(samples, new float[panel.time().count()]);
    Arrays.fill(live, new SampleSpan(0, 0));
    int[] cells = new int[panel.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (int) (rows[i] * perLine + columns[i] - left);
      samples[cells[i]] = panel.samples()[i];
      live[cells[i]] = new SampleSpan(panel.liveFrom(i), panel.liveTo(i));
    }
    return new LineGrid(new GriddedTraces(samples, live, (int) perLine), cells, distance);
  }

  /** The panel's traces, out of an array in the order of the grid. */
  float[][] collect(float[][] gridded) {
    return IntStream.of(cells).mapToObj(cell -> gridded[cell]).toArray(float[][]::new);
  }
}
