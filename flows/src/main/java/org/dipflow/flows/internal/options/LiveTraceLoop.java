package org.dipflow.flows.internal.options;

import java.util.function.IntConsumer;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;

/** Shares a panel's live traces between threads. */
final class LiveTraceLoop {
  private static final int BATCH = 32;

  private LiveTraceLoop() {}

  static void forEach(Panel panel, Context context, IntConsumer body) {
    context.parallel(
        (panel.size() + BATCH - 1) / BATCH,
        batch -> {
          for (int i = batch * BATCH; i < Math.min(panel.size(), (batch + 1) * BATCH); i++) {
            if (panel.isLive(i)) {
              body.accept(i);
            }
          }
        });
  }
}
