package org.dipflow.plugin.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.BesselJ;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The paper's equations as they are printed, by quadrature and a library's solver. */
final class Reference {
  private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

  private Reference() {}

  /** The mean of a function that turns by at most a radian for each unit of its argument. */
  static double mean(DoubleUnaryOperator function, double low, double high) {
    int panels = 1 + (int) ((high - low) / 6);
    return GAUSS
        .legendre(12, 0, 1)
        .integrate(
            t ->
                IntStream.range(0, panels)
                    .mapToDouble(k -> function.applyAsDouble(low + (high - low) * (k + t) / panels))
                    .average()
                    .orElseThrow());
  }

  static double j0(double z) {
    return z == 0 ? 1 : BesselJ.value(0, z);
  }

  static double phi(boolean area, Band band, double frequency, double distance) {
    double rate = 2 * Math.PI * frequency * distance;
    return mean(area ? Reference::j0 : Math::cos, rate * band.min(), rate * band.max());
  }

  /** The weights from the full system. */
  static double[] weights(WaveModel model, Receivers at, Point origin, double frequency) {
    Map<Double, Double> known = new HashMap<>();
    Function<Double, Double> both =
        distance ->
            phi(at.isArea(), model.pass(), frequency, distance)
                + model.coherentWeight()
                    * phi(at.isArea(), model.reject().orElse(model.pass()), frequency, distance);
    int n = at.size();
    var matrix = new DMatrixRMaj(n, n);
    var right = new DMatrixRMaj(n, 1);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double distance = Math.hypot(at.x()[i] - at.x()[j], at.y()[i] - at.y()[j]);
        matrix.set(
            i, j, known.computeIfAbsent(distance, both) + (i == j ? model.randomWeight() : 0));
      }
      double radius = Math.hypot(at.x()[i] - origin.x(), at.y()[i] - origin.y());
      right.set(i, phi(at.isArea(), model.pass(), frequency, radius));
    }
    var weights = new DMatrixRMaj(n, 1);
    assertThat(CommonOps_DDRM.solve(matrix, right, weights)).isTrue();
    return weights.data;
  }
}
