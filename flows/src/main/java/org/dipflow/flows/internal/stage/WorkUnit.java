package org.dipflow.flows.internal.stage;

import java.util.List;

/**
 * One unit of work on its way through the stages.
 *
 * @param unit its zero-based place in the pass
 * @param units how many there are, or -1 if unknown
 * @param label such as "fldr 12"
 * @param blocks what the stages have encoded for the outputs
 */
public record WorkUnit(long unit, long units, String label, List<Block> blocks) {
  /** An encoded gather for the output of some index in the pass. */
  public record Block(int output, int traces, byte[] bytes) {}
}
