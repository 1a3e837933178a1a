package org.dipflow.flows.internal.stage;

import java.util.List;
import java.util.function.Supplier;

/**
 * One unit of work on its way through the stages.
 *
 * @param unit its zero-based place in the pass
 * @param units how many there are, or -1 if unknown
 * @param name gives the {@link #label}, which few units need
 * @param blocks what the stages have encoded for the outputs
 */
public record WorkUnit(long unit, long units, Supplier<String> name, List<Block> blocks) {
  /** Such as "fldr 12". */
  public String label() {
    return name.get();
  }

  /** An encoded gather for the output of some index in the pass. */
  public record Block(int output, int traces, byte[] bytes, SpareBytes spare) {
    /** Gives the bytes up, once they are stored. */
    public void release() {
      spare.takeBack(bytes);
    }
  }
}
