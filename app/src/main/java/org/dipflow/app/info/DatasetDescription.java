package org.dipflow.app.info;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.jspecify.annotations.Nullable;

/** All that is known of a dataset, for people and as JSON. */
public final class DatasetDescription {
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final Pattern BLANK_CARD = Pattern.compile("(C ?\\d{0,2})?\\s*");

  private final IndexedInput input;
  private final String format;
  private final boolean standInInterval;
  private final TraceCensus census;
  private final GatherCensus gathers;
  private final CollectedMessages findings = new CollectedMessages();

  /**
   * Reads through a dataset.
   *
   * @param opening what was said while it was opened
   * @param everyTrace whether to read all of a huge dataset too
   * @param standInInterval whether the interval was given only so that the dataset opens
   */
  public DatasetDescription(
      IndexedInput input,
      String format,
      CollectedMessages opening,
      boolean everyTrace,
      boolean standInInterval)
      throws IOException {
    this.standInInterval = standInInterval;
    this.input = input;
    this.format = format;
    opening.notes().forEach(findings::note);
    opening.warnings().forEach(findings::warn);
    census = new TraceCensus(input, everyTrace);
    census.report(findings);
    gathers = new GatherCensus(input, findings);
    GatherCensus.checkOrder(input, findings);
    if (census.traces < input.dataset().size()) {
      findings.note(
          "counts and ranges are of "
              + census.traces
              + " traces spread through the dataset; --all reads every one");
    }
  }

  /** Text from a file, without the characters that a terminal would obey. */
  static String safe(String text) {
    return UNSAFE.matcher(text).replaceAll("?");
  }

  private static List<String> safe(List<String> lines) {
    return lines.stream().map(DatasetDescription::safe).toList();
  }

  private List<String> paths() {
    return input.dataset().paths().stream().map(path -> safe(path.toString())).toList();
  }

  /** A format that knows no interval counts samples as seconds, and leaves dt at 0. */
  private boolean hasInterval() {
    return !standInInterval
        && (input.layout().time().interval() != 1
            || ranges().stream().anyMatch(span -> span.key.name().equals("dt")));
  }

  private List<HeaderRanges.KeyRange> ranges() {
    return census.ranges.used().stream()
        .filter(span -> !standInInterval || !span.key.name().equals("dt"))
        .toList();
  }

  /** Writes the description for people. */
  public void print(PrintWriter out) {
    TimeAxis time = input.layout().time();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "file",
        paths().get(0) + (paths().size() > 1 ? " and " + (paths().size() - 1) + " more" : ""));
    rows.put("format", format);
    rows.putAll(input.dataset().facts());
    rows.put("traces", input.dataset().size() + kinds());
    rows.put(
        "samples",
        time.count()
            + (hasInterval()
                ? " at "
                    + Dimension.TIME.format(time.interval())
                    + ", from "
                    + Dimension.TIME.format(time.start())
                    + " to "
                    + Dimension.TIME.format(time.at(Math.max(0, time.count() - 1)))
                    + " (Nyquist "
                    + Dimension.FREQUENCY.format(time.nyquist())
                    + ")"
                : " at an unknown interval"));
    if (census.traces > 0) {
      long least = gathers.sizes.getMin();
      long most = gathers.sizes.getMax();
      rows.put(
          "gathers",
          Grouping.of(input.layout()).describe(input.gathers())
              + (input.gathers() == 1
                  ? ""
                  : ", " + (least == most ? "" : least + " to ") + most + " traces each"));
    }
    if (!gathers.geometry.isEmpty()) {
      rows.put("geometry", gathers.geometry);
    }
    if (census.live > 0) {
      rows.put(
          "amplitudes",
          number(census.min, 5)
              + " to "
              + number(census.max, 5)
              + ", RMS "
              + number(census.rms(), 4));
    }
    printHead(out, rows, input.dataset().fileHeader().text());
    printRanges(out);
    section(out, "Notes", findings.notes());
    section(out, "Warnings", findings.warnings());
  }

  static void printHead(PrintWriter out, Map<String, String> rows, List<String> text) {
    table(
        out,
        "",
        rows.entrySet().stream().map(row -> List.of(row.getKey(), row.getValue())).toList());
    section(
        out,
        "Text header",
        text.stream().filter(line -> !BLANK_CARD.matcher(line).matches()).toList());
  }

  private String kinds() {
    if (census.live == census.traces) {
      return census.traces == 0 ? "" : ", all live";
    }
    return Stream.of(
            Map.entry("live", census.live),
            Map.entry("dead", census.dead.count()),
            Map.entry("all zero", census.zero.count()),
            Map.entry("not finite", census.nonFinite.count()),
            Map.entry("auxiliary", census.auxiliary.count()))
        .filter(kind -> kind.getValue() > 0)
        .map(kind -> kind.getValue() + " " + kind.getKey())
        .collect(Collectors.joining(", ", ": ", ""));
  }

  private void printRanges(PrintWriter out) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("key", "bytes", "least", "most", "first", "last"));
    for (HeaderRanges.KeyRange span : ranges()) {
      HeaderKey key = span.key;
      Stream<String> name =
          Stream.of(
              key.name(),
              key.isCustom()
                  ? ""
                  : key.position() + "-" + (key.position() + key.type().bytes() - 1));
      DoubleStream values =
          span.min == span.max
              ? DoubleStream.of(span.min)
              : DoubleStream.of(span.min, span.max, span.first, span.last);
      rows.add(Stream.concat(name, values.mapToObj(value -> value(key, value))).toList());
    }
    if (rows.size() > 1) {
      out.println("\nTrace headers, with scalars and units applied");
      table(out, "  ", rows);
    }
  }

  private static String value(HeaderKey key, double value) {
    return switch (key.quantity()) {
      case NUMBER -> number(value, value == Math.rint(value) ? 19 : 7);
      case TIME -> Dimension.TIME.format(value);
      case DISTANCE, COORDINATE, ELEVATION -> number(Math.rint(value * 1000) / 1000, 12) + " m";
    };
  }

  private static String number(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12)
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  private static void table(PrintWriter out, String indent, List<List<String>> rows) {
    var widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      var line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.println(safe(line.toString().stripTrailing()));
    }
  }

  private static void section(PrintWriter out, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println("\n" + title);
      safe(lines).forEach(line -> out.println("  " + line));
    }
  }

  /** The description as one JSON object, in metres and seconds. */
  public String json() {
    Layout layout = input.layout();
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    all.put("files", paths());
    all.put("format", format);
    Map<String, String> storage = new LinkedHashMap<>();
    input.dataset().facts().forEach((label, fact) -> storage.put(safe(label), safe(fact)));
    all.put("storage", storage);
    all.put("traces", input.dataset().size());
    all.put("samples", layout.time().count());
    all.put("interval", hasInterval() ? layout.time().interval() : null);
    all.put("start", layout.time().start());
    all.put("grouping", layout.grouping().name().toLowerCase(Locale.ROOT));
    all.put("gatherKeys", layout.keys().stream().map(HeaderKey::name).toList());
    all.put("gathers", input.gathers());
    all.put("smallestGather", input.gathers() == 0 ? 0 : gathers.sizes.getMin());
    all.put("largestGather", input.gathers() == 0 ? 0 : gathers.sizes.getMax());
    all.put("geometry", gathers.geometry.isEmpty() ? null : gathers.geometry);
    all.put("area", gathers.area);
    all.put("spacing", gathers.spacing().orElse(null));
    all.put("tracesRead", census.traces);
    all.put("liveTraces", census.live);
    all.put("deadTraces", census.dead.count());
    all.put("zeroTraces", census.zero.count());
    all.put("nonFiniteTraces", census.nonFinite.count());
    all.put("auxiliaryTraces", census.auxiliary.count());
    all.put(
        "amplitudes",
        new TreeMap<>(Map.of("min", census.min, "max", census.max, "rms", census.rms())));
    Map<String, Object> headers = new LinkedHashMap<>();
    for (HeaderRanges.KeyRange span : ranges()) {
      headers.put(
          span.key.name(),
          new TreeMap<>(
              Map.of(
                  "min",
                  exact(span.min),
                  "max",
                  exact(span.max),
                  "first",
                  exact(span.first),
                  "last",
                  exact(span.last))));
    }
    all.put("headers", headers);
    all.put("text", safe(input.dataset().fileHeader().text()));
    all.put("notes", safe(findings.notes()));
    all.put("warnings", safe(findings.warnings()));
    return toJson(all);
  }

  static String toJson(Map<String, @Nullable Object> all) {
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(all);
  }

  /** Whole numbers come out without a decimal point. */
  private static Number exact(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return value;
  }
}
