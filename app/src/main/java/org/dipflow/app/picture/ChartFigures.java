package org.dipflow.app.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dipflow.spi.design.Chart;

/** Draws the SPI's charts. */
public final class ChartFigures {
  /** An image with no more cells than this on either side is a table of numbers, shown as cells. */
  private static final int CRISP = 128;

  private ChartFigures() {}

  /**
   * Draws charts as one sheet, row by row.
   *
   * @throws IOException if this machine has no fonts, with a message for the user
   */
  public static BufferedImage draw(List<Chart> charts) throws IOException {
    int count = Math.max(1, charts.size());
    int columns = count <= 3 ? count : count == 4 ? 2 : count <= 6 || count == 9 ? 3 : 4;
    int rows = (count + columns - 1) / columns;
    int width = count == 1 ? 820 : columns == 2 ? 600 : 500;
    int height = count == 1 ? 560 : columns == 2 ? 450 : 400;
    List<Figure> figures = charts.stream().map(ChartFigures::figure).toList();
    return FigureSheet.draw("", figures, columns, columns * width, rows * height);
  }

  /** One chart as a panel. */
  public static Figure figure(Chart chart) {
    if (chart instanceof Chart.Image image) {
      return figure(image);
    }
    var curves = (Chart.Curves) chart;
    boolean points = curves.series().stream().anyMatch(s -> s.style() == Chart.Style.POINTS);
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    for (Chart.Series series : curves.series()) {
      for (int i = 0; i < Math.min(series.x().length, series.y().length); i++) {
        double x = series.x()[i];
        double y = series.y()[i];
        boolean outside = (x - curves.x().first()) * (x - curves.x().last()) > 0;
        if (Double.isFinite(x) && !outside) {
          xs.accept(x);
          if (Double.isFinite(y)) {
            ys.accept(y);
          }
        }
      }
    }
    return new Figure(
            chart.title(), fit(curves.x(), xs, points ? 0.04 : 0), fit(curves.y(), ys, 0.05))
        .with(curves.series());
  }

  /** Live stations, dead ones and sources, in that order, on axes of one scale. */
  public static Figure map(String title, String x, String y, List<Chart.Series> points) {
    var xs = points.stream().flatMapToDouble(each -> Arrays.stream(each.x())).summaryStatistics();
    var ys = points.stream().flatMapToDouble(each -> Arrays.stream(each.y())).summaryStatistics();
    double margin = 0.04 * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return new Figure(
            title,
            AxisScale.of(x, xs.getMin() - margin, xs.getMax() + margin),
            AxisScale.of(y, ys.getMin() - margin, ys.getMax() + margin))
        .with(points)
        .toScale();
  }

  private static AxisScale fit(Chart.Axis axis, DoubleSummaryStatistics data, double margin) {
    double low = data.getCount() == 0 ? 0 : data.getMin();
    double high = data.getCount() == 0 ? 1 : data.getMax();
    var scale =
        AxisScale.of(
            axis.label(),
            Double.isFinite(axis.first()) ? axis.first() : low - margin * (high - low),
            Double.isFinite(axis.last()) ? axis.last() : high + margin * (high - low));
    return axis.reversed() ? scale.reverse() : scale;
  }

  private static Figure figure(Chart.Image image) {
    float[][] values = image.values();
    if (values.length == 0 || values[0].length == 0) {
      values = new float[][] {{Float.NaN}};
    }
    var data = new DoubleSummaryStatistics();
    for (float[] column : values) {
      for (float value : column) {
        if (Float.isFinite(value)) {
          data.accept(value);
        }
      }
    }
    boolean bothSigns = data.getMax() > -data.getMin() / 10 && -data.getMin() > data.getMax() / 10;
    if (bothSigns) {
      data.accept(-data.getMin());
      data.accept(-data.getMax());
    }
    AxisScale colour = fit(image.colour(), data, 0);
    boolean symmetric = Math.abs(colour.from() + colour.to()) <= 1e-6 * Math.abs(colour.to());
    boolean smooth = Math.max(values.length, values[0].length) > CRISP;
    var figure =
        new Figure(
            image.title(), cells(image.x(), values.length), cells(image.y(), values[0].length));
    if (image.x().reversed()) {
      values = values.clone();
      Collections.reverse(Arrays.asList(values));
    }
    Palette palette = symmetric ? Palette.RED_BLUE : Palette.VIRIDIS;
    var raster = new Raster(values, palette, colour.from(), colour.to(), smooth, smooth);
    return figure
        .showing(raster, image.y().reversed(), colour.label().isEmpty() ? " " : colour.label())
        .with(image.overlay());
  }

  private static AxisScale cells(Chart.Axis axis, int count) {
    double first = Double.isFinite(axis.first()) ? axis.first() : 0;
    double last = Double.isFinite(axis.last()) ? axis.last() : first + count - 1;
    AxisScale scale = AxisScale.ofCells(axis.label(), first, last, count);
    boolean counts = count > 1 && first == Math.rint(first) && last - first == count - 1;
    scale = counts ? scale.marked(AxisScale::whole) : scale;
    return axis.reversed() ? scale.reverse() : scale;
  }
}
