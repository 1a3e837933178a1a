package org.dipflow.app.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.dipflow.spi.design.Chart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** One panel of a sheet: a title, two axes, what lies between them, a legend and a colour bar. */
public final class Figure {
  private static final int TITLE = 30;
  private static final int X_AXIS = 46;
  private static final int BAR = 14;
  private static final int MARGIN = 16;

  /** Draws between the axes, under the series. */
  @FunctionalInterface
  interface Painter {
    void paint(Graphics2D graphics, Rectangle area);
  }

  private final String title;
  private final AxisScale x;
  private final AxisScale y;
  private List<Chart.Series> series = List.of();
  private @Nullable Painter painter;
  private @Nullable AxisScale bar;
  private Palette palette = Palette.GREY;
  private double[] borders = {};
  private boolean axisOnTop;
  private boolean toScale;

  Figure(String title, AxisScale x, AxisScale y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  Figure with(List<Chart.Series> lines) {
    series = lines;
    return this;
  }

  Figure painted(Painter content) {
    painter = content;
    return this;
  }

  /** Fills the axes with a raster, and adds its colour bar unless the label is empty. */
  Figure showing(Raster raster, boolean firstOnTop, String label) {
    bar = label.isEmpty() ? null : AxisScale.of(label, raster.low(), raster.high());
    palette = raster.palette();
    return painted(painterOf(raster, firstOnTop));
  }

  /** Draws lines down the panel, at fractions of its width. */
  public Figure parted(double[] fractions) {
    borders = fractions;
    return this;
  }

  Figure withAxisOnTop() {
    axisOnTop = true;
    return this;
  }

  /** Widens one axis, so that a unit is as long on both. */
  Figure toScale() {
    toScale = true;
    return this;
  }

  private static Painter painterOf(Raster raster, boolean firstOnTop) {
    return (graphics, area) ->
        graphics.drawImage(raster.image(area.width, area.height, firstOnTop), area.x, area.y, null);
  }

  /** The pixels that the legend needs under the axes, in a cell of this width. */
  int legendHeight(Graphics2D graphics, int width) {
    LegendTitle legend = legend();
    var room = new RectangleConstraint(width - 2 * MARGIN, null).toUnconstrainedHeight();
    return (int) Math.ceil(legend.arrange(graphics, room).height);
  }

  private SeriesPlot.Ground ground() {
    return painter != null
        ? SeriesPlot.Ground.IMAGE
        : toScale ? SeriesPlot.Ground.MAP : SeriesPlot.Ground.WHITE;
  }

  private LegendTitle legend() {
    var plot = new XYPlot();
    SeriesPlot.add(plot, series, ground());
    var legend = new LegendTitle(plot);
    legend.setItemFont(FigureSheet.font(12));
    legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    return legend;
  }

  /** The pixels to the right of the axes, in a cell of this height. */
  int rightMargin(Graphics2D graphics, int height) {
    return bar == null ? MARGIN + 6 : 10 + BAR + room(graphics, bar, height);
  }

  void draw(Graphics2D graphics, Rectangle cell, int legendHeight) {
    int left = room(graphics, y, cell.height);
    int right = rightMargin(graphics, cell.height);
    var area =
        new Rectangle(
            cell.x + left,
            cell.y + TITLE + (axisOnTop ? X_AXIS - 4 : 0),
            Math.max(8, cell.width - left - right),
            Math.max(8, cell.height - TITLE - X_AXIS - legendHeight - (axisOnTop ? 8 : 0)));
    FigureSheet.centre(graphics, title, 14, area.getCenterX(), cell, cell.y + TITLE - 9);
    double unit = Math.max((x.to() - x.from()) / area.width, (y.to() - y.from()) / area.height);
    XYPlot plot =
        toScale ? plot(widen(x, unit * area.width), widen(y, unit * area.height)) : plot(x, y);
    plot.setDomainAxisLocation(axisOnTop ? AxisLocation.TOP_OR_LEFT : AxisLocation.BOTTOM_OR_LEFT);
    plot.setDomainGridlinesVisible(painter == null);
    plot.setRangeGridlinesVisible(painter == null);
    SeriesPlot.add(plot, series, ground());
    draw(graphics, plot, painter, area);
    for (double border : borders) {
      int at = area.x + (int) Math.round(border * area.width);
      graphics.drawLine(at, area.y, at, area.y + area.height);
    }
    if (bar != null) {
      drawBar(graphics, bar, new Rectangle(area.x + area.width + 10, area.y, BAR, area.height));
    }
    drawLegend(graphics, cell, area, cell.y + cell.height - legendHeight - 2);
  }

  private void drawLegend(Graphics2D graphics, Rectangle cell, Rectangle area, int top) {
    int height = legendHeight(graphics, cell.width);
    LegendTitle legend = legend();
    var free = new RectangleConstraint(0, null).toUnconstrainedHeight().toUnconstrainedWidth();
    double width = Math.min(cell.width - 2 * MARGIN, legend.arrange(graphics, free).width + 2);
    legend.arrange(graphics, new RectangleConstraint(width, null).toUnconstrainedHeight());
    double start = Math.min(area.getCenterX() - width / 2, cell.getMaxX() - MARGIN - width);
    legend.draw(
        graphics, new Rectangle2D.Double(Math.max(cell.x + MARGIN, start), top, width, height));
  }

  private void drawBar(Graphics2D graphics, AxisScale scale, Rectangle area) {
    XYPlot plot = plot(AxisScale.of("", 0, 1), scale);
    plot.getDomainAxis().setVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.getRangeAxis().setLabelAngle(Math.PI);
    float[][] ramp = new float[1][area.height];
    for (int i = 0; i < area.height; i++) {
      ramp[0][i] = i;
    }
    var raster = new Raster(ramp, palette, 0, area.height - 1, false, false);
    draw(graphics, plot, painterOf(raster, false), area);
  }

  /** The pixels beside a vertical axis; the same for most, so that panels line up. */
  private static int room(Graphics2D graphics, AxisScale scale, int height) {
    var metrics = graphics.getFontMetrics(FigureSheet.font(12));
    int widest =
        scale.ticks(height, false).stream()
            .mapToInt(tick -> metrics.stringWidth(tick.text()))
            .max()
            .orElse(0);
    return 34 + Math.max(34, widest);
  }

  private static AxisScale widen(AxisScale scale, double length) {
    double middle = (scale.from() + scale.to()) / 2;
    return AxisScale.of(scale.label(), middle - length / 2, middle + length / 2);
  }

  private static XYPlot plot(AxisScale x, AxisScale y) {
    var plot = new XYPlot(null, new ScaleAxis(x), new ScaleAxis(y), null);
    var grid = new Color(0xe4e4e4);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(grid);
    plot.setRangeGridlinePaint(grid);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    // With no room reserved, the data fill exactly the area given and the axes fall outside it.
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    return plot;
  }

  private static void draw(
      Graphics2D graphics, XYPlot plot, @Nullable Painter painter, Rectangle area) {
    if (painter != null) {
      var clipped = (Graphics2D) graphics.create();
      clipped.clip(area);
      painter.paint(clipped, area);
      clipped.dispose();
    }
    plot.draw(graphics, new Rectangle(area), null, null, null);
    graphics.setColor(Color.BLACK);
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(area);
  }
}
