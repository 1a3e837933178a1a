package org.dipflow.internal.dsp.fit;

import java.util.List;
import org.dipflow.internal.dsp.Loop;

/**
 * Explains a gather by as few events as will do, with reweighted least squares on a working set.
 *
 * <p>Each round stacks the residual along the curves of every {@link CurveFamily}, keeps the
 * strongest, and minimises
 *
 * <pre>|W·(d − Σ L·m)|² + λ·Σ m²/C,     C = (envelope(m) + floor)^1.5</pre>
 *
 * by conjugate gradients from the last round's model. So strong events grow, and their smear over
 * other curves dies. The envelope is clipped, or weak events would never get their turn. Only the
 * search visits many curves; the iterations visit few, which is what makes the fit fast.
 */
public final class SparseCurveFit {
  /** The envelope below which all curves are equally unlikely, as a share of a strong one. */
  private static final float FLOOR = 0.01f;

  /** The rank of the curve that counts as strong, as a share of the working set. */
  private static final double STRONG = 0.02;

  /** The envelope that damping halves, as a share of the misfit. */
  private static final double SHRINKAGE = 0.5;

  private final float[][] data;
  private final List<CurveFamily> families;
  private final float[][] weights;
  private final float[][] residual;

  /**
   * A fit with nothing explained yet.
   *
   * @param weights W; 0 where a sample is unknown
   */
  public SparseCurveFit(float[][] data, float[][] weights, List<CurveFamily> families) {
    this.data = data;
    this.families = families;
    this.weights = RowArithmetic.zeros(data);
    residual = RowArithmetic.zeros(data);
    take(weights, data);
  }

  /** Takes other weights. */
  public void weigh(float[][] others) {
    take(others, unexplained());
  }

  private void take(float[][] others, float[][] unexplained) {
    RowArithmetic.mix(weights, 0, weights, 1, others, Loop.SERIAL);
    float[][] squares = RowArithmetic.product(weights, weights);
    families.forEach(family -> family.measure(squares));
    RowArithmetic.multiply(residual, weights, unexplained);
  }

  /**
   * Chooses the working set anew, and improves its model.
   *
   * @param curves the size of the working set
   */
  public void round(int curves, int iterations) {
    float[][] twice = RowArithmetic.product(weights, residual);
    var ranking = new Ranking();
    families.forEach(family -> ranking.add(family.score(twice)));
    float strong = 2 * ranking.at((int) (STRONG * curves));
    if (!(strong > 0)) {
      return;
    }
    // Curves too weak to matter would only cost time, and digits.
    float least = Math.max(ranking.at(curves), 1e-8f * strong);
    float[][] model = families.stream().map(family -> family.choose(least)).toArray(float[][]::new);
    float[][] prior =
        families.stream().map(family -> family.prior(least, strong, FLOOR)).toArray(float[][]::new);
    LinearOperator operator =
        LinearOperator.stacked(
                families.stream().map(CurveFamily::operator).toArray(LinearOperator[]::new))
            .then(LinearOperator.diagonal(weights));
    double noise =
        Math.sqrt(RowArithmetic.dot(residual, residual) / data.length / data[0].length / strong);
    RowArithmetic.add(RowArithmetic.multiply(residual, weights, data), -1, operator.forward(model));
    for (int f = 0; f < model.length; f++) {
      for (int i = 0; i < model[f].length; i++) {
        model[f][i] /= prior[f][i];
      }
    }
    double damping = StrictMath.pow(Math.max(FLOOR, SHRINKAGE * noise), 1.5);
    ConjugateGradients.improveSteadily(
        operator, LinearOperator.diagonal(prior), model, residual, damping, iterations);
    RowArithmetic.multiply(model, model, prior);
    for (int f = 0; f < model.length; f++) {
      families.get(f).accept(model[f]);
    }
  }

  /** Fits each trace's delay and gain, in each family, to what the last round left. */
  public void calibrate() {
    for (CurveFamily family : families) {
      float[][] fit = families.size() == 1 ? explained() : weighted(family);
      family.calibrate(fit, residual);
      RowArithmetic.add(RowArithmetic.add(residual, 1, fit), -1, weighted(family));
    }
  }

  private float[][] explained() {
    return RowArithmetic.add(RowArithmetic.product(weights, data), -1, residual);
  }

  private float[][] weighted(CurveFamily family) {
    float[][] fit = family.predict(curve -> true);
    return RowArithmetic.multiply(fit, fit, weights);
  }

  /** The data less all that the families explain. */
  public float[][] unexplained() {
    float[][] left = RowArithmetic.scaled(1, data);
    families.forEach(family -> RowArithmetic.add(left, -1, family.predict(curve -> true)));
    return left;
  }
}
