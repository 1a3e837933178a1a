package org.dipflow.flows.internal.stage;

import org.dipflow.flows.internal.read.Tile;
import org.dipflow.spi.Reach;

/** A prepared step. Threads share it. */
public sealed interface Stage extends AutoCloseable
    permits FilterStage, TransformStage, EncodeStage {
  /** Processes the tile of one unit of work. */
  Tile apply(Tile tile, WorkUnit work);

  /** Which traces it needs together. */
  Reach reach();

  @Override
  void close();
}
