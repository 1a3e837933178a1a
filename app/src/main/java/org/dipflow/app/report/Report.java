package org.dipflow.app.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.dipflow.flows.internal.run.Observer;
import org.dipflow.flows.internal.run.Summary;
import org.dipflow.flows.internal.stage.Filtered;

/** Collects what the filters did, and writes it as one page. */
public final class Report implements Observer {
  private final Map<Integer, FilterRecord> filters = new ConcurrentHashMap<>();

  @Override
  public Optional<Consumer<Filtered>> watcher(int step, String name) {
    return Optional.of(filters.computeIfAbsent(step, unused -> new FilterRecord())::add);
  }

  /** Writes the page. The caller has chosen a safe place for it. */
  public void write(Summary summary, Path file) throws IOException {
    Files.write(file, Page.of(summary, new TreeMap<>(filters)).getBytes(StandardCharsets.UTF_8));
  }
}
