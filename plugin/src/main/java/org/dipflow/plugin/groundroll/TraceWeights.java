package org.dipflow.plugin.groundroll;

import static org.dipflow.plugin.groundroll.Cells.into;

/**
 * How far each cell of each trace is trusted: the reciprocal of its noise power.
 *
 * @param rows {@code [trace][cell]}
 * @param mean over the traces
 * @param floor the least power that counts; far below anything recorded
 */
record TraceWeights(float[][] rows, float[] mean, float floor) {
  /** For each cell, the share that a signal of some power has of itself and the noise. */
  Cells clean(float[] power) {
    float[] ratio = Cells.zeros(power.length).product(power, mean).values();
    return into(new float[power.length]).linear(1, ratio, 1).under(ratio);
  }
}
