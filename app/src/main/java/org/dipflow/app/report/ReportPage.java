package org.dipflow.app.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dipflow.flows.internal.run.RunSummary;

/** Lays out the report. It asks for nothing outside itself, and its policy forbids that. */
final class ReportPage {
  /** The most paths, and lines of the text header, that are listed. */
  private static final int MOST_PATHS = 6;

  private static final int MOST_LINES = 400;

  private static final String READING =
      "Removed should hold the noise and no reflections. Leakage is the local similarity of"
          + " After and Removed: about 0.1 by chance, and near 1 where both hold the same event, because signal was taken"
          + " out, noise was left in, or the filter rang. Any lines in the f-k spectra are the filter's limits, dashed where they alias.";

  private static final String FLATTENED =
      " They hold after flattening, while the spectra are of the data as they are.";

  private ReportPage() {}

  /** The page, for the filters by their place in the flow. */
  static String of(RunSummary summary, SortedMap<Integer, FilterRecord> filters, AuditPanels audit)
      throws IOException {
    String script = resource("report.js");
    String title =
        summary.inputs().stream()
            .findFirst()
            .map(path -> "dipflow report: " + path.getFileName())
            .orElse("dipflow report");
    var html =
        new HtmlBuilder()
            .trusted("<!DOCTYPE html>\n")
            .open("html", "lang", "en")
            .open("head")
            .empty("meta", "charset", "utf-8");
    html.empty(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
            + digest(script)
            + "'");
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.empty("link", "rel", "icon", "href", "data:,").element("title", title);
    html.open("style")
        .trusted(resource("report.css"))
        .close()
        .close()
        .open("body")
        .element("h1", title);
    overview(html, summary, filters, audit);
    filters.forEach(
        (place, filter) -> {
          RunSummary.StepTime step = summary.steps().get(place);
          html.element("h2", heading(place, step), "id", "step" + place);
          audit.writeHeadline(html, place);
          filter.writePictures(html);
          boolean flattened =
              step.parameters().containsKey("nmo") || step.parameters().containsKey("lmo");
          html.element("p", READING + (flattened ? FLATTENED : ""), "class", "soft");
          audit.writeCurves(html, place);
          html.open("div", "class", "pair").open("div");
          filter.writeEnergy(html);
          html.close().open("div").element("h3", "Parameters");
          parameters(html, step);
          html.close().close();
        });
    appendix(html, summary, filters.keySet());
    return html.open("script").trusted(script).close().close().close() + "\n";
  }

  private static void overview(
      HtmlBuilder html, RunSummary summary, Map<Integer, FilterRecord> filters, AuditPanels audit) {
    html.open("div", "class", "pair").open("div");
    List<List<String>> facts = new ArrayList<>();
    summary.inputs().stream()
        .limit(MOST_PATHS)
        .forEach(path -> facts.add(List.of("Read", path.normalize().toString())));
    if (summary.inputs().size() > MOST_PATHS) {
      facts.add(List.of("Read", (summary.inputs().size() - MOST_PATHS) + " more files"));
    }
    summary
        .outputs()
        .forEach(
            output ->
                facts.add(
                    List.of(
                        "Wrote", output.path().normalize() + " (" + output.traces() + " traces)")));
    facts.add(
        List.of(
            "Took", HtmlBuilder.fixed(summary.seconds(), 2) + " s (" + summary.machine() + ")"));
    facts.addAll(audit.facts());
    html.table("facts", List.of(), facts);
    list(
        html,
        "warnings",
        Stream.concat(audit.warnings().stream(), summary.warnings().stream()).toList());
    List<List<String>> rows = new ArrayList<>();
    for (int place = 0; place < summary.steps().size(); place++) {
      RunSummary.StepTime step = summary.steps().get(place);
      FilterRecord filter = filters.get(place);
      rows.add(
          List.of(
              heading(place, step),
              Long.toString(step.traces()),
              HtmlBuilder.fixed(step.seconds(), 2),
              audit.kept(place),
              filter == null ? "" : filter.removed(),
              filter == null ? "" : filter.leakage()));
    }
    html.close()
        .open("div")
        .table(
            "numbers",
            List.of("Step", "Traces", "Seconds", "Kept", "Energy removed", "Leakage"),
            rows)
        .close()
        .close();
    if (filters.isEmpty()) {
      html.element(
          "p",
          "This flow has no filter that keeps the gathers' shape, so there are no pictures.",
          "class",
          "soft");
    }
  }

  private static void appendix(HtmlBuilder html, RunSummary summary, Set<Integer> filters) {
    if (!summary.notes().isEmpty()) {
      list(html.element("h2", "Notes"), "notes", summary.notes());
    }
    html.element("h2", "Other steps");
    for (int place = 0; place < summary.steps().size(); place++) {
      if (!filters.contains(place)) {
        parameters(
            html.element("h3", heading(place, summary.steps().get(place))),
            summary.steps().get(place));
      }
    }
    String text =
        summary.text().stream()
            .limit(MOST_LINES)
            .map(String::stripTrailing)
            .collect(Collectors.joining("\n"));
    if (!text.isBlank()) {
      html.element("h2", "Text header of the input")
          .element("pre", text + (summary.text().size() > MOST_LINES ? "\n…" : ""));
    }
  }

  private static String heading(int place, RunSummary.StepTime step) {
    return (place + 1) + ". " + step.name();
  }

  private static void parameters(HtmlBuilder html, RunSummary.StepTime step) {
    html.table(
        "parameters",
        List.of(),
        step.parameters().entrySet().stream()
            .map(each -> List.of(each.getKey(), each.getValue().toString()))
            .toList());
  }

  private static void list(HtmlBuilder html, String style, List<String> items) {
    html.open("ul", "class", style);
    items.forEach(item -> html.element("li", item));
    html.close();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      // A browser takes the script's digest after it has made the line ends plain.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String digest(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
