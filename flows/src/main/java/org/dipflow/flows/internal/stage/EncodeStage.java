package org.dipflow.flows.internal.stage;

import java.util.List;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.spi.Reach;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Encoder;

/** Encodes the traces that pass, for the output of some index. */
public record EncodeStage(Encoder encoder, int output, Layout layout, SpareBytes spare)
    implements Stage {
  /** A stage with spare arrays of its own. */
  public EncodeStage(Encoder encoder, int output, Layout layout) {
    this(encoder, output, layout, new SpareBytes());
  }

  @Override
  public Tile apply(Tile tile, WorkUnit work) {
    Gather core = tile.core();
    for (Gather gather :
        layout.grouping() == Layout.Grouping.CUBE
            ? Grouping.of(layout).split(core)
            : List.of(core)) {
      boolean inPieces = layout.grouping() == Layout.Grouping.SECTION && layout.largestGather() > 0;
      int piece = inPieces ? layout.largestGather() : gather.size();
      for (int first = 0; first < gather.size(); first += piece) {
        Gather part = Tile.of(gather).part(first, Math.min(gather.size(), first + piece));
        work.blocks()
            .add(new WorkUnit.Block(output, part.size(), encoder.encode(part, spare::lend), spare));
      }
    }
    return tile;
  }

  @Override
  public Reach reach() {
    return Reach.trace();
  }

  @Override
  public void close() {}
}
