package org.dipflow.internal.dsp.fit;

import java.util.ArrayList;
import java.util.List;
import org.dipflow.internal.dsp.Loop;

/**
 * Steadies a few {@link ConjugateGradients} on a system with some very large eigenvalues, where
 * rounding errors would otherwise grow a hundredfold with each iteration.
 *
 * <p>It keeps the gradients g orthogonal, and averages the iterates with weights 1/⟨g, C·g⟩. That
 * mean is the iterate of least gradient, which is also what MINRES finds.
 */
final class MinimumResidual {
  /** A gradient g, and C·g / ⟨g, C·g⟩. */
  private record Past(float[][] gradient, float[][] dual) {}

  private final List<Past> past = new ArrayList<>();
  private final float[][] v;
  private final float[][] residual;
  private final float[][] meanV;
  private final float[][] meanResidual;
  private double weights;

  /** Watches the solver's iterate and its residual. */
  MinimumResidual(float[][] v, float[][] residual) {
    this.v = v;
    this.residual = residual;
    meanV = RowArithmetic.zeros(v);
    meanResidual = RowArithmetic.zeros(residual);
  }

  /** Takes out of a gradient what rounding has let in of the earlier ones. */
  void orthogonalise(float[][] gradient) {
    for (Past earlier : past) {
      RowArithmetic.add(gradient, -RowArithmetic.dot(gradient, earlier.dual()), earlier.gradient());
    }
  }

  /** Notes the present iterate, whose gradient has a size ⟨g, C·g⟩ above 0. */
  void note(float[][] gradient, float[][] shaped, double size) {
    past.add(new Past(RowArithmetic.scaled(1, gradient), RowArithmetic.scaled(1 / size, shaped)));
    weights += 1 / size;
    double share = 1 / size / weights;
    RowArithmetic.mix(meanV, 1 - share, meanV, share, v, Loop.SERIAL);
    RowArithmetic.mix(meanResidual, 1 - share, meanResidual, share, residual, Loop.SERIAL);
  }

  /** Replaces the iterate and its residual by their means. */
  void settle() {
    RowArithmetic.mix(v, 0, v, 1, meanV, Loop.SERIAL);
    RowArithmetic.mix(residual, 0, residual, 1, meanResidual, Loop.SERIAL);
  }
}
