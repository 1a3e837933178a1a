package org.dipflow.plugin.optimum;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.enclosing.WelzlEncloser;
import org.apache.commons.math3.geometry.euclidean.twod.DiskGenerator;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** A place, in the coordinates of some {@link Receivers}. */
record Point(double x, double y) {
  /** The paper's best origin: the centre of the smallest circle round the receivers. */
  static Point centreOf(Receivers receivers) {
    double[] x = receivers.x();
    double[] y = receivers.y();
    List<Vector2D> points =
        IntStream.range(0, x.length).mapToObj(i -> new Vector2D(x[i] - x[0], y[i] - y[0])).toList();
    Vector2D centre =
        new WelzlEncloser<>(1e-9 * receivers.aperture(), new DiskGenerator())
            .enclose(points)
            .getCenter();
    return new Point(x[0] + centre.getX(), y[0] + centre.getY());
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "[%.2f, %.2f]", x, y).replace("-0.00", "0.00");
  }
}
