package org.dipflow.flows.internal.read;

import org.dipflow.spi.data.Gather;

/**
 * A unit of work: traces, of which the first {@code before} and the last {@code after} are there
 * only as neighbours.
 */
public record Tile(Gather gather, int before, int after) {
  /** Traces with no neighbours. */
  public static Tile of(Gather gather) {
    return new Tile(gather, 0, 0);
  }

  /** The traces that this tile is for. */
  public Gather core() {
    return part(before, gather.size() - after);
  }

  /** Some of the traces. */
  public Gather part(int from, int to) {
    return to - from == gather.size()
        ? gather
        : gather.withTraces(gather.traces().subList(from, to));
  }
}
