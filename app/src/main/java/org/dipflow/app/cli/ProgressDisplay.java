package org.dipflow.app.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.stage.FilterResult;
import org.jspecify.annotations.Nullable;

/** Shows a progress bar on a terminal, beside another observer. */
final class ProgressDisplay implements RunObserver, AutoCloseable {
  private static final int COLUMNS = 78;

  private final PrintWriter err;
  private final RunObserver other;
  private final boolean shown;
  private @Nullable ProgressBar bar;

  ProgressDisplay(Console console, RunObserver other, boolean wanted) {
    this.err = console.err();
    this.other = other;
    shown = wanted && Console.isTerminal("err");
  }

  @Override
  public Optional<Consumer<FilterResult>> watcher(int step, String name) {
    return other.watcher(step, name);
  }

  @Override
  public void progress(long units, long total) {
    if (shown) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName("gathers")
                .setInitialMax(total)
                .startsFrom(units, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                .build();
      }
      bar.maxHint(total).stepTo(units);
    }
  }

  private void draw(String line) {
    err.print("\r" + line + "\033[K");
    err.flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw("");
    }
  }
}
