package org.dipflow.app.report;

import java.util.List;
import java.util.Optional;
import org.dipflow.app.audit.AuditReport;
import org.dipflow.app.audit.Auditor.StepAudit;
import org.dipflow.app.audit.FlowAudit;
import org.dipflow.app.audit.KeptShares;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.app.sample.Rounding;
import org.dipflow.spi.design.Chart;

/**
 * The parts of the page that show a flow's audit.
 *
 * @param excuse why there is none
 */
record AuditPanels(Optional<FlowAudit> audit, String excuse) {
  private static final int WIDTH = 480;

  List<String> warnings() {
    return audit.map(each -> new AuditReport(each).warnings()).orElse(List.of());
  }

  /** The audit of the whole flow, as rows of a label and its text. */
  List<List<String>> facts() {
    if (audit.isEmpty()) {
      return List.of(List.of("Audit", excuse));
    }
    FlowAudit flow = audit.get();
    String notes = flow.notes().isEmpty() ? "" : " (" + String.join("; ", flow.notes()) + ")";
    return List.of(
        List.of("Planted", new AuditReport(flow).planted()),
        List.of("Audit", outcome(flow.last().shares().orElseThrow()) + notes));
  }

  private static String outcome(KeptShares shares) {
    return "%s of the planted reflections is kept. Planted noise left: %s"
        .formatted(Rounding.share(shares.kept()), AuditReport.noise(shares));
  }

  private Optional<StepAudit> step(int place) {
    return audit.stream()
        .flatMap(each -> each.steps().stream())
        .filter(step -> step.place() == place)
        .findFirst();
  }

  /** The share that is kept after a step, or nothing. */
  String kept(int place) {
    return step(place).flatMap(StepAudit::shares).map(s -> Rounding.share(s.kept())).orElse("");
  }

  /** Writes what is kept after a step, in one line. */
  void writeHeadline(HtmlBuilder html, int place) {
    step(place)
        .map(
            step ->
                step.shares()
                    .map(shares -> "After this step " + outcome(shares) + ".")
                    .orElse("No audit here: " + step.remark() + "."))
        .ifPresent(text -> html.element("p", text, "class", "kept"));
  }

  /** Writes the same over time, offset and frequency. */
  void writeCurves(HtmlBuilder html, int place) {
    Optional<StepAudit> step = step(place).filter(each -> each.shares().isPresent());
    if (step.isPresent()) {
      html.open("div", "class", "audit");
      for (Chart.Curves chart : new AuditReport(audit.orElseThrow()).charts(List.of(step.get()))) {
        new ReportPanel(chart.title(), scale(chart.x()), scale(chart.y()), WIDTH)
            .write(html, "share", "", chart.series());
      }
      html.close();
    }
  }

  private static AxisScale scale(Chart.Axis axis) {
    return AxisScale.of(axis.label(), axis.first(), axis.last());
  }
}
