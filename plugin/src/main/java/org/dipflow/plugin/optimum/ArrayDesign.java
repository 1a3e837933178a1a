package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.dipflow.plugin.optimum.WaveModel.Band;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;

/**
 * Hubral's optimum weights for one array. The signal at an origin is estimated as Σ A(i)·X(i),
 * where X(i) is receiver i's spectrum and, at each frequency,
 *
 * <pre>Σ A(i) [Φpass(R(i, j)) + η·Φreject(R(i, j)) + ν·δ(i, j)] = Φpass(ρ(j))</pre>
 *
 * R is the distance between two receivers, and ρ that from the origin. Receivers that the array's
 * symmetry exchanges share one unknown. Frequencies are in Hz, and lengths in the unit of the
 * model's slownesses. Threads may share a design.
 */
public final class ArrayDesign {
  private final WaveModel model;
  private final Receivers receivers;
  private final Point origin;
  private final int[] groups;
  private final int[] members;
  // From the first receiver of each group to every receiver.
  private final double[][] distances;
  private final double[] radii;
  private final PlaneWaveCorrelation pass;
  private final PlaneWaveCorrelation reject;

  ArrayDesign(WaveModel model, Receivers receivers, Point origin) {
    this.model = model;
    this.receivers = receivers;
    this.origin = origin;
    groups = ArraySymmetry.groups(receivers, origin);
    members = new int[Arrays.stream(groups).max().orElseThrow() + 1];
    distances = new double[members.length][];
    radii = new double[members.length];
    double[] radius = receivers.distancesFrom(origin);
    for (int i = 0; i < groups.length; i++) {
      if (members[groups[i]]++ == 0) {
        distances[groups[i]] =
            receivers.distancesFrom(new Point(receivers.x()[i], receivers.y()[i]));
        radii[groups[i]] = radius[i];
      }
    }
    pass = new PlaneWaveCorrelation(model.pass());
    reject = new PlaneWaveCorrelation(model.reject().orElse(model.pass()));
  }

  private static ArrayDesign centred(WaveModel model, Receivers receivers) {
    return new ArrayDesign(model, receivers, Point.centreOf(receivers));
  }

  /** A design for receivers on an area, at the best origin. */
  public static ArrayDesign onArea(WaveModel model, double[] x, double[] y) {
    return centred(model, Receivers.area(x.clone(), y.clone()));
  }

  /** A design for receivers on a line and waves along it, at the best origin. */
  public static ArrayDesign onLine(WaveModel model, double[] along) {
    return centred(model, Receivers.line(along.clone()));
  }

  /** The design for another origin. On a line, y is 0. */
  public ArrayDesign withOrigin(double x, double y) {
    return new ArrayDesign(model, receivers, new Point(x, y));
  }

  /** The origin's x and y. The best one is the centre of the smallest circle round the array. */
  public double[] origin() {
    return new double[] {origin.x(), origin.y()};
  }

  /** The number of different weights. */
  public int unknowns() {
    return members.length;
  }

  /** The least length of the time operators, 2·rmax·ρmax, in seconds. */
  public double leastLength() {
    return 2 * model.maxSlowness() * radius();
  }

  /** The weight of each receiver. */
  public double[] weights(double frequency) {
    Equations equations = equations(frequency);
    var solver = LinearSolverFactory_DDRM.chol(unknowns());
    if (!solver.setA(equations.matrix())) {
      throw new ArithmeticException("the equations are singular at " + frequency + " Hz");
    }
    var solution = new DMatrixRMaj(unknowns(), 1);
    solver.solve(equations.right(), solution);
    return Arrays.stream(groups).mapToDouble(solution::get).toArray();
  }

  /**
   * The mean square error, as a share of the signal's power, of each set of weights with the
   * array's symmetry. For the optimum weights it is 1 − Σ A(j)·Φpass(ρ(j)).
   */
  public double[] errors(double frequency, double[]... weights) {
    Equations equations = equations(frequency);
    double[] errors = new double[weights.length];
    var reduced = new DMatrixRMaj(unknowns(), 1);
    var product = new DMatrixRMaj(unknowns(), 1);
    for (int set = 0; set < weights.length; set++) {
      for (int i = 0; i < groups.length; i++) {
        reduced.set(groups[i], weights[set][i]);
      }
      MatrixVectorMult_DDRM.mult(equations.matrix(), reduced, product);
      errors[set] = 1;
      for (int p = 0; p < unknowns(); p++) {
        errors[set] += reduced.get(p) * (product.get(p) - 2 * equations.right().get(p));
      }
    }
    return errors;
  }

  /**
   * The response Σ A(i)·exp(−2πi·(kx·X(i) + ky·Y(i))) of some weights, as its real and imaginary
   * parts. X and Y count from the origin; a plane wave has k = frequency · slowness.
   */
  public double[] response(double[] weights, double kx, double ky) {
    double[] sum = new double[2];
    double[] cos = new double[1];
    double[] sin = new double[1];
    for (int i = 0; i < weights.length; i++) {
      double cycles = kx * (receivers.x()[i] - origin.x()) + ky * (receivers.y()[i] - origin.y());
      FastPhasor.set(-2 * Math.PI * cycles, cos, sin, 0);
      sum[0] += weights[i] * cos[0];
      sum[1] += weights[i] * sin[0];
    }
    return sum;
  }

  WaveModel model() {
    return model;
  }

  Receivers receivers() {
    return receivers;
  }

  /** Each receiver's unknown. */
  int[] groups() {
    return groups;
  }

  /** ρmax. */
  double radius() {
    return Arrays.stream(radii).max().orElseThrow();
  }

  private record Equations(DMatrixRMaj matrix, DMatrixRMaj right) {}

  /** Each group's equation is the sum of its members', which keeps the matrix symmetric. */
  private Equations equations(double frequency) {
    DoubleUnaryOperator signal = phi(pass, frequency);
    DoubleUnaryOperator noise = model.coherentWeight() > 0 ? phi(reject, frequency) : unused -> 0;
    var matrix = new DMatrixRMaj(unknowns(), unknowns());
    var right = new DMatrixRMaj(unknowns(), 1);
    for (int p = 0; p < unknowns(); p++) {
      for (int i = 0; i < groups.length; i++) {
        double distance = distances[p][i];
        double sum =
            signal.applyAsDouble(distance) + model.coherentWeight() * noise.applyAsDouble(distance);
        matrix.add(p, groups[i], members[p] * sum);
      }
      matrix.add(p, p, members[p] * model.randomWeight());
      right.set(p, members[p] * signal.applyAsDouble(radii[p]));
    }
    return new Equations(matrix, right);
  }

  private DoubleUnaryOperator phi(PlaneWaveCorrelation correlation, double frequency) {
    if (receivers.isArea()) {
      return correlation.at(frequency, 2 * radius())::at;
    }
    Band band = correlation.band();
    double rate = 2 * Math.PI * frequency;
    return distance ->
        PlaneWaveCorrelation.meanCosine(rate * band.min() * distance, rate * band.max() * distance);
  }
}
