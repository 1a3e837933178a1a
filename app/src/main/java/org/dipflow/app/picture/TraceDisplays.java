package org.dipflow.app.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;

/** Displays of traces, {@code [trace][time]}, that fill their axes. */
public final class TraceDisplays {
  /** How far a wiggle swings at the clip, in trace spacings. */
  private static final double SWING = 1.25;

  private TraceDisplays() {}

  /**
   * Amplitudes in colour. Few traces stand as columns, because blending two of them would invent a
   * dip where the data are aliased.
   */
  public static Raster raster(float[][] traces, Palette palette, double low, double high) {
    return new Raster(traces, palette, low, high, traces.length > 100, true);
  }

  /** A variable-density display. An empty label leaves out the colour bar. */
  public static Figure density(
      String title, AxisScale across, AxisScale down, Raster raster, String label) {
    return new Figure(title, across, down).showing(raster, true, label).withAxisOnTop();
  }

  /** Wiggles with filled peaks. */
  public static Figure wiggle(
      String title, AxisScale across, AxisScale down, float[][] traces, double clip) {
    return new Figure(title, across, down)
        .painted((graphics, area) -> wiggles(graphics, area, traces, clip))
        .withAxisOnTop();
  }

  /** One trace less another. */
  public static float[] minus(float[] trace, float[] other) {
    float[] difference = new float[trace.length];
    for (int t = 0; t < trace.length; t++) {
      difference[t] = trace[t] - other[t];
    }
    return difference;
  }

  private static void wiggles(Graphics2D graphics, Rectangle area, float[][] traces, double clip) {
    double spacing = area.getWidth() / traces.length;
    double swing = SWING * Math.min(spacing, area.width / 6.0);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.BLACK);
    graphics.setStroke(
        new BasicStroke(spacing > 10 ? 0.7f : 0.45f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (int i = 0; i < traces.length; i++) {
      float[] trace = traces[i];
      double base = area.x + (i + 0.5) * spacing;
      double step = area.getHeight() / trace.length;
      var line = new Path2D.Float();
      var peaks = new Path2D.Float();
      line.moveTo(base, area.y);
      peaks.moveTo(base, area.y);
      double before = 0;
      for (int t = 0; t < trace.length; t++) {
        double value = swing * Math.max(-1.5, Math.min(1.5, trace[t] / clip));
        double y = area.y + (t + 0.5) * step;
        line.lineTo(base + value, y);
        if ((value > 0) != (before > 0)) {
          peaks.lineTo(base, y - step * value / (value - before));
        }
        if (value > 0) {
          peaks.lineTo(base + value, y);
        }
        before = value;
      }
      peaks.lineTo(base, area.getMaxY());
      graphics.fill(peaks);
      graphics.draw(line);
    }
  }
}
