package org.dipflow.flows.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.spi.Context;
import org.dipflow.spi.Log;
import org.dipflow.spi.Source;
import org.dipflow.spi.data.Layout;
import org.jspecify.annotations.Nullable;

/** The gathers of a {@link Source} step. */
final class SourceFeed implements TraceFeed {
  private final DeclaredStep step;
  private final Source source;
  private final Context context;
  private final Layout layout;

  SourceFeed(DeclaredStep step, Workers workers, Log log) {
    this.step = step;
    source = (Source) step.configure();
    context =
        workers.context(
            new GeometryFinder(false, PositionSource.AUTO, OptionalDouble.empty()), log);
    layout =
        step.guard(
            "",
            () -> {
              Layout made = source.prepare(context);
              step.settings.verify(made);
              return made;
            });
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public boolean isArranged() {
    return layout.grouping() == Layout.Grouping.GATHERS;
  }

  @Override
  public Units cut(int traces, int lines) {
    return new Units() {
      @Override
      public long count() {
        return source.gathers();
      }

      @Override
      public long largest() {
        return layout.largestGather();
      }

      @Override
      public @Nullable Unit get(long index) {
        return index >= count()
            ? null
            : () ->
                Tile.of(step.guard("gather " + (index + 1), () -> source.gather(index, context)));
      }
    };
  }

  @Override
  public List<Path> files() {
    return List.of();
  }

  @Override
  public void close() {
    source.close();
  }
}
