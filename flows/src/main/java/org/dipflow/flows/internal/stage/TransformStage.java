package org.dipflow.flows.internal.stage;

import java.util.List;
import java.util.stream.Stream;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.spi.Context;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Transform;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;

/** Runs a {@link Transform}. */
public record TransformStage(Transform transform, Layout output, Context context) implements Stage {
  @Override
  public Tile apply(Tile tile, WorkUnit work) {
    Gather core = apply(tile.core());
    if (tile.before() + tile.after() == 0) {
      return Tile.of(core);
    }
    // The neighbours go apart, so that it stays known which traces are the tile's own.
    int size = tile.gather().size();
    Gather before = apply(tile.part(0, tile.before()));
    Gather after = apply(tile.part(size - tile.after(), size));
    return new Tile(
        core.withTraces(
            Stream.of(before, core, after).flatMap(part -> part.traces().stream()).toList()),
        before.size(),
        after.size());
  }

  private Gather apply(Gather gather) {
    Gather result =
        gather.size() == 0 ? Gather.of(output.time(), List.of()) : transform.apply(gather, context);
    if (result.size() > 0 && result.time().count() != output.time().count()) {
      throw new IllegalStateException(
          "it returned "
              + result.time().count()
              + " samples after promising "
              + output.time().count());
    }
    return result;
  }

  @Override
  public Reach reach() {
    return transform.reach();
  }

  @Override
  public void close() {
    transform.close();
  }
}
