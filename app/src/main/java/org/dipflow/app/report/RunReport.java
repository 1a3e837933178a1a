package org.dipflow.app.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.dipflow.flows.internal.run.RunObserver;
import org.dipflow.flows.internal.run.RunSummary;
import org.dipflow.flows.internal.stage.FilterResult;

/** Collects what the filters did, and writes it as one page. */
public final class RunReport implements RunObserver {
  private final Map<Integer, FilterRecord> filters = new ConcurrentHashMap<>();

  @Override
  public Optional<Consumer<FilterResult>> watcher(int step, String name) {
    return Optional.of(filters.computeIfAbsent(step, unused -> new FilterRecord())::add);
  }

  /** The page, in UTF-8. */
  public byte[] page(RunSummary summary) throws IOException {
    return ReportPage.of(summary, new TreeMap<>(filters)).getBytes(StandardCharsets.UTF_8);
  }
}
