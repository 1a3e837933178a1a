package org.dipflow.plugin.fk;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A region of the f-k plane with a soft rim outside it. Distances are measured with the bounding
 * box as a unit square, for frequency and wavenumber have no common unit.
 */
final class FkPolygon {
  private final DoubleSummaryStatistics frequencies;
  private final DoubleSummaryStatistics wavenumbers;
  private final double[] x;
  private final double[] y;
  private final CosineTaper rim;

  /**
   * A polygon through corners that do not lie on one line.
   *
   * @param taper the rim's width, as a fraction of the thickness 2·area/perimeter
   */
  FkPolygon(double[] f, double[] k, double taper) {
    frequencies = Arrays.stream(f).summaryStatistics();
    wavenumbers = Arrays.stream(k).summaryStatistics();
    x = Arrays.stream(k).map(each -> inBox(each, wavenumbers)).toArray();
    y = Arrays.stream(f).map(each -> inBox(each, frequencies)).toArray();
    double twiceArea = 0;
    double perimeter = 0;
    for (int i = 0, j = x.length - 1; i < x.length; j = i++) {
      twiceArea += x[j] * y[i] - x[i] * y[j];
      perimeter += Math.hypot(x[i] - x[j], y[i] - y[j]);
    }
    rim = new CosineTaper(0, taper * Math.abs(twiceArea) / perimeter);
  }

  /** Whether the corners lie on one line. */
  static boolean isFlat(double[] f, double[] k) {
    for (int i = 1; i < f.length; i++) {
      for (int j = 1; j < i; j++) {
        double a = (f[i] - f[0]) * (k[j] - k[0]);
        double b = (f[j] - f[0]) * (k[i] - k[0]);
        if (Math.abs(a - b) > 1e-9 * Math.abs(a)) {
          return false;
        }
      }
    }
    return true;
  }

  private static double inBox(double value, DoubleSummaryStatistics range) {
    return (value - range.getMin()) / (range.getMax() - range.getMin());
  }

  /** 1 inside and 0 past the rim. What lies past the Nyquist wavenumber wraps, as aliases do. */
  double cover(double f, double k) {
    double py = inBox(f, frequencies);
    if (py < -rim.end() || py > 1 + rim.end()) {
      return 0;
    }
    double margin = rim.end() * (wavenumbers.getMax() - wavenumbers.getMin());
    double cover = 0;
    for (int wraps = (int) Math.ceil(wavenumbers.getMin() - margin - k);
        k + wraps <= wavenumbers.getMax() + margin;
        wraps++) {
      cover = Math.max(cover, rim.at(distance(inBox(k + wraps, wavenumbers), py)));
    }
    return cover;
  }

  private double distance(double px, double py) {
    boolean inside = false;
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0, j = x.length - 1; i < x.length; j = i++) {
      double dx = x[j] - x[i];
      double dy = y[j] - y[i];
      double ux = px - x[i];
      double uy = py - y[i];
      if ((y[i] > py) != (y[j] > py) && ux < dx * uy / dy) {
        inside = !inside;
      }
      double square = dx * dx + dy * dy;
      double along = square == 0 ? 0 : Math.max(0, Math.min(1, (ux * dx + uy * dy) / square));
      double ex = ux - along * dx;
      double ey = uy - along * dy;
      nearest = Math.min(nearest, ex * ex + ey * ey);
    }
    return inside ? 0 : Math.sqrt(nearest);
  }
}
