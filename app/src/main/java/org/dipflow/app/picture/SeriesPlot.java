package org.dipflow.app.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dipflow.spi.design.Chart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Puts series on a plot. Series of one name share a colour. One with no name takes the colour of
 * the one before it, unless it is a dashed guide among curves, which is grey.
 */
final class SeriesPlot {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart, and three more. */
  private static final int[] ON_WHITE = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x7b3294, 0x8c6d31,
    0x999933
  };

  private static final int[] ON_IMAGE = {0xff3b30, 0xff9f1c, 0xff7ad9, 0x000000, 0x8ecfff};

  /** Live stations, dead ones and sources. */
  private static final int[] ON_MAP = {0x0072b2, 0xb4b4b4, 0xd55e00};

  /** What the series are drawn on. */
  enum Ground {
    WHITE,
    IMAGE,
    MAP
  }

  private SeriesPlot() {}

  static void add(XYPlot plot, List<Chart.Series> all, Ground ground) {
    int[] colours =
        switch (ground) {
          case WHITE -> ON_WHITE;
          case IMAGE -> ON_IMAGE;
          case MAP -> ON_MAP;
        };
    var data = new DefaultXYDataset();
    var renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
    renderer.setLegendItemLabelGenerator((dataset, index) -> all.get(index).name());
    List<String> names = new ArrayList<>();
    int colour = 0;
    for (int i = 0; i < all.size(); i++) {
      Chart.Series series = all.get(i);
      int count = Math.min(series.x().length, series.y().length);
      data.addSeries(i, new double[][] {gaps(series.x(), count), gaps(series.y(), count)});
      boolean named = !series.name().isEmpty();
      boolean isNew = named && !names.contains(series.name());
      if (isNew) {
        names.add(series.name());
      }
      colour = named ? names.indexOf(series.name()) : colour;
      boolean dashed = series.style() == Chart.Style.DASHED;
      boolean points = series.style() == Chart.Style.POINTS;
      boolean guide = dashed && !named && ground == Ground.WHITE;
      renderer.setSeriesPaint(i, guide ? Color.GRAY : new Color(colours[colour % colours.length]));
      renderer.setSeriesVisibleInLegend(i, isNew && count > 0);
      renderer.setSeriesLinesVisible(i, !points);
      renderer.setSeriesShapesVisible(i, points || count == 1);
      double radius = count > 2000 ? 1.2 : count > 200 ? 2 : 3.2;
      renderer.setSeriesShape(i, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
      float[] dashes = dashed ? new float[] {6, 4} : null;
      renderer.setSeriesStroke(
          i,
          new BasicStroke(
              guide ? 1.1f : 1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
    plot.setDataset(data);
    plot.setRenderer(renderer);
  }

  private static double[] gaps(double[] values, int count) {
    return Arrays.stream(values, 0, count).map(v -> Double.isFinite(v) ? v : Double.NaN).toArray();
  }
}
