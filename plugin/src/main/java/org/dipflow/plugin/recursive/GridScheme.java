package org.dipflow.plugin.recursive;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * What a step runs on one grid.
 *
 * @param ideal the gain that it aims at, over frequency and wavenumber from 0 to 0.5
 * @param stages the designs within the operator
 */
record GridScheme(ZeroPhaseOperator operator, DoubleBinaryOperator ideal, List<GridStage> stages) {
  /**
   * One design, and the grid that it runs on.
   *
   * @param transposed whether the design's time axis runs across the traces
   * @param decimation it takes every so many points of its time axis
   */
  record GridStage(String name, RecursiveFilter filter, boolean transposed, int decimation) {}
}
