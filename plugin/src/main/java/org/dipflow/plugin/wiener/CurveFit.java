package org.dipflow.plugin.wiener;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The least-squares fit of any parametric form to points, by Gauss-Newton steps: (JᵀWJ + λ·diag
 * JᵀWJ)·δ = JᵀW·r. The damping λ is 0 until a step fails to lower the sum of squares.
 *
 * @param iterations the start, and then each step taken
 * @param converged whether the sum of squares had stopped falling
 */
public record CurveFit(List<Iteration> iterations, boolean converged) {
  private static final int MAX_TRIES = 100;
  private static final double FIRST_DAMPING = 1e-3;
  private static final double MAX_DAMPING = 1e9;

  /** A family of curves. */
  public interface Form {
    /**
     * Evaluates the curve with some parameters at each x.
     *
     * @param values gets the curve
     * @param derivatives gets its derivatives, as {@code [parameter][point]}
     */
    void evaluate(double[] parameters, double[] x, double[] values, double[][] derivatives);

    /** Whether parameters make sense. No step leaves those that do. */
    default boolean allows(double[] parameters) {
      return true;
    }
  }

  /**
   * A state of the fit.
   *
   * @param squares Σ weight·(y − curve)²
   * @param damping the λ of the step that led here
   */
  public record Iteration(double[] parameters, double squares, double damping) {}

  /**
   * Fits a form.
   *
   * @param weights one for each point, not negative
   * @param tolerance the fit ends when a step can gain no more than this fraction of the sum of
   *     squares
   * @throws IllegalArgumentException if the form does not allow the start
   */
  public static CurveFit of(
      Form form, double[] x, double[] y, double[] weights, double[] start, double tolerance) {
    if (!form.allows(start)) {
      throw new IllegalArgumentException("the form does not allow " + Arrays.toString(start));
    }
    var work = new FitScratch(form, x, y, weights, start.length);
    var best = new Iteration(start.clone(), work.squaresAt(start), 0);
    List<Iteration> iterations = new ArrayList<>(List.of(best));
    work.linearise();
    // A fit that is all but exact has nothing more to gain either.
    double exact = tolerance * tolerance * work.dot(y, y);
    double damping = 0;
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      double[] next = best.parameters.clone();
      double promised = work.step(damping, next);
      if (promised <= tolerance * best.squares + exact || damping > MAX_DAMPING) {
        return new CurveFit(iterations, true);
      }
      double squares =
          Double.isFinite(promised) && form.allows(next) ? work.squaresAt(next) : Double.NaN;
      if (squares < best.squares) {
        best = new Iteration(next, squares, damping);
        iterations.add(best);
        work.linearise();
        damping = damping > FIRST_DAMPING ? damping / 10 : 0;
      } else {
        damping = Math.max(FIRST_DAMPING, 10 * damping);
      }
    }
    return new CurveFit(iterations, false);
  }

  /** The parameters reached. */
  public double[] parameters() {
    return iterations.get(iterations.size() - 1).parameters;
  }

  /** The sum of squares reached. */
  public double squares() {
    return iterations.get(iterations.size() - 1).squares;
  }

  private static final class FitScratch {
    private final Form form;
    private final double[] x;
    private final double[] y;
    private final double[] weights;
    private final double[] residuals;
    private final double[][] jacobian;
    private final DMatrixRMaj normal;
    private final DMatrixRMaj damped;
    private final DMatrixRMaj gradient;
    private final DMatrixRMaj step;
    private final LinearSolverDense<DMatrixRMaj> cholesky;

    FitScratch(Form form, double[] x, double[] y, double[] weights, int size) {
      this.form = form;
      this.x = x;
      this.y = y;
      this.weights = weights;
      residuals = new double[x.length];
      jacobian = new double[size][x.length];
      normal = new DMatrixRMaj(size, size);
      damped = new DMatrixRMaj(size, size);
      gradient = new DMatrixRMaj(size, 1);
      step = new DMatrixRMaj(size, 1);
      cholesky = LinearSolverFactory_DDRM.chol(size);
    }

    double dot(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += weights[i] * a[i] * b[i];
      }
      return sum;
    }

    double squaresAt(double[] parameters) {
      form.evaluate(parameters, x, residuals, jacobian);
      for (int i = 0; i < y.length; i++) {
        residuals[i] = y[i] - residuals[i];
      }
      return dot(residuals, residuals);
    }

    /** Forms the normal equations where the curve was last evaluated. */
    void linearise() {
      for (int r = 0; r < jacobian.length; r++) {
        gradient.set(r, dot(jacobian[r], residuals));
        for (int c = 0; c <= r; c++) {
          normal.set(r, c, dot(jacobian[r], jacobian[c]));
          normal.set(c, r, normal.get(r, c));
        }
      }
    }

    /** Moves the parameters, and returns the gain that the step promises; NaN if there is none. */
    double step(double damping, double[] parameters) {
      damped.setTo(normal);
      for (int r = 0; r < parameters.length; r++) {
        // A parameter that has no effect stays where it is.
        damped.set(r, r, normal.get(r, r) > 0 ? normal.get(r, r) * (1 + damping) : 1);
      }
      if (!cholesky.setA(damped)) {
        return Double.NaN;
      }
      cholesky.solve(gradient, step);
      double promised = 0;
      for (int r = 0; r < parameters.length; r++) {
        parameters[r] += step.get(r);
        promised += step.get(r) * gradient.get(r);
      }
      return promised;
    }
  }
}
