package org.dipflow.app.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.dipflow.app.audit.FlowAudit;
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

  /** The page with the flow's audit, in UTF-8. */
  public byte[] page(RunSummary summary, FlowAudit audit) throws IOException {
    return page(summary, new AuditPanels(Optional.of(audit), ""));
  }

  /** The page of a flow that has no audit, for some reason. */
  public byte[] page(RunSummary summary, String excuse) throws IOException {
    return page(summary, new AuditPanels(Optional.empty(), excuse));
  }

  private byte[] page(RunSummary summary, AuditPanels audit) throws IOException {
    return ReportPage.of(summary, new TreeMap<>(filters), audit).getBytes(StandardCharsets.UTF_8);
  }
}
