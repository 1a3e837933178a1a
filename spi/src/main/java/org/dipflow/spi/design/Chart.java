package org.dipflow.spi.design;

import java.util.List;

/** A picture, as data. */
public sealed interface Chart {
  /** The line above it. */
  String title();

  /** Curves or points. */
  record Curves(String title, Axis x, Axis y, List<Series> series) implements Chart {}

  /**
   * Values in colour.
   *
   * @param x its ends are the centres of the first and last columns; {@code y} likewise for rows
   * @param colour the range and label of the colour bar; one symmetric about 0 gets two hues
   * @param values {@code [x][y]}
   * @param overlay drawn on top
   */
  record Image(String title, Axis x, Axis y, Axis colour, float[][] values, List<Series> overlay)
      implements Chart {}

  /**
   * An axis from {@code first} to {@code last}, which are NaN to fit the data.
   *
   * @param label with its unit
   * @param reversed whether it runs down or to the left, as time does
   */
  record Axis(String label, double first, double last, boolean reversed) {
    /** An axis that fits the data. */
    public static Axis of(String label) {
      return of(label, Double.NaN, Double.NaN);
    }

    /** An axis over a range. */
    public static Axis of(String label, double first, double last) {
      return new Axis(label, first, last, false);
    }

    /** The same axis, running the other way. */
    public Axis reverse() {
      return new Axis(label, first, last, !reversed);
    }
  }

  /** One curve. An empty name keeps it out of the legend. */
  record Series(String name, Style style, double[] x, double[] y) {}

  /** How a series is drawn. */
  enum Style {
    LINE,
    DASHED,
    POINTS
  }
}
