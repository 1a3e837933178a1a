package org.dipflow.app.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A {@link AxisScale} for JFreeChart, whose own ticks follow the locale and stop at 1e-7. */
final class ScaleAxis extends NumberAxis {
  private static final long serialVersionUID = 1;
  private final transient AxisScale scale;

  ScaleAxis(AxisScale scale) {
    super(scale.label());
    this.scale = scale;
    setRange(Math.min(scale.from(), scale.to()), Math.max(scale.from(), scale.to()));
    setInverted(scale.from() > scale.to());
    setLabelFont(FigureSheet.font(13));
    setTickLabelFont(FigureSheet.font(12));
    setLabelPaint(Color.BLACK);
    setTickLabelPaint(Color.BLACK);
    setTickMarkPaint(Color.BLACK);
    setTickMarkOutsideLength(4);
    setAxisLineVisible(false);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    TextAnchor anchor =
        Map.of(
                RectangleEdge.TOP,
                TextAnchor.BOTTOM_CENTER,
                RectangleEdge.BOTTOM,
                TextAnchor.TOP_CENTER,
                RectangleEdge.RIGHT,
                TextAnchor.CENTER_LEFT)
            .getOrDefault(edge, TextAnchor.CENTER_RIGHT);
    return scale.ticks(horizontal ? area.getWidth() : area.getHeight(), horizontal).stream()
        .map(tick -> new NumberTick(tick.value(), tick.text(), anchor, anchor, 0))
        .toList();
  }
}
