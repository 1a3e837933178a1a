package org.dipflow.spi.param;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;

/** Reads a velocity field from a file of picks, and brings its numbers to seconds and m/s. */
final class VelocityFile {
  private static final String TIME_UNIT = "time-unit";
  private static final String VELOCITY_UNIT = "velocity-unit";
  private static final List<String> OPTIONS =
      List.of(
          "file",
          VelocityColumns.KEY,
          VelocityColumns.TIME,
          VelocityColumns.VELOCITY,
          TIME_UNIT,
          VELOCITY_UNIT);
  private static final Pattern FEET =
      Pattern.compile("(?i)(?<![a-z])(k?ft|feet|fps|ftps)(?![a-z])");
  private static final Pattern PROMAX = Pattern.compile("vel_(rms|semb|nmo|stk)");

  private final Map<String, Value> options;
  private final Scope scope;
  private final String file;
  private final TextTable table;
  private final VelocityColumns columns;
  private final List<String> assumptions;

  private VelocityFile(Map<String, Value> options, Scope scope) {
    this.options = options;
    this.scope = scope;
    file = Objects.requireNonNull(options.get("file")).asText();
    Path path = scope.resolve(file);
    scope.reads(path);
    String text = TextFile.read(path, TableReader.MAX_BYTES);
    table = PickCards.read(path, text).orElseGet(() -> new TableReader(path, text, true).read());
    columns = new VelocityColumns(table, file, options, scope);
    assumptions = new ArrayList<>(columns.assumptions);
  }

  static VelocityField read(Map<String, Value> options, Scope scope) {
    for (String option : options.keySet()) {
      if (!OPTIONS.contains(option)) {
        throw new UsageException(Names.unknown("option", option, OPTIONS));
      }
    }
    return new VelocityFile(options, scope).field();
  }

  private VelocityField field() {
    List<HeaderKey> keys = List.copyOf(columns.keys.keySet());
    List<double[]> places =
        columns.keys.entrySet().stream().map(key -> places(key.getValue(), key.getKey())).toList();
    double[] times = inBaseUnits(columns.time, TIME_UNIT, timeUnit(), Dimension.TIME, Types.time());
    double[] velocities =
        inBaseUnits(columns.velocity, VELOCITY_UNIT, "", Dimension.VELOCITY, Types.velocity());
    if (isCards() && !options.containsKey(VELOCITY_UNIT)) {
      assumptions.add(file + " states no unit of velocity; taking m/s ('velocity-unit' overrides)");
    }
    Map<List<Double>, List<Integer>> functions = new LinkedHashMap<>();
    for (int row = 0; row < times.length; row++) {
      int own = row;
      functions
          .computeIfAbsent(
              places.stream().map(key -> key[own] + 0.0).toList(), unused -> new ArrayList<>())
          .add(row);
    }
    Map<String, IntFunction<Object>> labels = labels();
    List<VelocityField.Pick> picks = new ArrayList<>();
    List<String> zigzags = new ArrayList<>();
    functions.forEach(
        (place, rows) -> {
          String at =
              IntStream.range(0, keys.size())
                  .mapToObj(k -> (k == 0 ? " at " : ", ") + keys.get(k) + " " + plain(place.get(k)))
                  .collect(Collectors.joining());
          var merged = new MergedFunctions(rows, times, velocities);
          labels.forEach((name, label) -> refuseMerging(merged.count(label), name, at));
          if (zigzags.isEmpty() && merged.zigzags(labels.values())) {
            zigzags.add(
                "%s zigzags%s, as if several functions were merged; if so, head the column that tells them apart with a header key"
                    .formatted(file, at));
          }
          picks.add(
              VelocityField.Pick.at(
                  place,
                  VelocityParser.function(
                      rows.stream().map(row -> new Range<>(times[row], velocities[row])).toList(),
                      " in " + file + at)));
        });
    assumptions.addAll(zigzags);
    return new VelocityField(keys, picks, assumptions);
  }

  private boolean isCards() {
    return table.form() == TextTable.Form.SU_PAR || table.form() == TextTable.Form.HANDVEL;
  }

  /** HANDVEL cards and ProMAX hold milliseconds without saying so, and Seismic Unix seconds. */
  private String timeUnit() {
    double latest = Arrays.stream(table.column(columns.time)).max().orElse(0);
    if (table.form() == TextTable.Form.SU_PAR) {
      // Without a unit, later times are checked against the record.
      return latest > VelocityColumns.LONGEST ? "" : "s";
    }
    boolean handvel = table.form() == TextTable.Form.HANDVEL;
    boolean promax = table.carried() > 0 || PROMAX.matcher(table.name(columns.velocity)).matches();
    if (!(handvel || promax)
        || options.containsKey(TIME_UNIT)
        || !table.unit(columns.time).isEmpty()) {
      return "";
    }
    if (latest > VelocityColumns.LONGEST) {
      assumptions.add(file + " states no unit of time; taking ms ('time-unit' overrides)");
      return "ms";
    }
    if (handvel && latest > 0) {
      throw fault(
          "ends at the time %s, though HANDVEL cards hold ms; write {file: %s, time-unit: s}, or ms"
              .formatted(plain(latest), file));
    }
    return "";
  }

  /** What else the file says of each row, by the column's name. */
  private Map<String, IntFunction<Object>> labels() {
    Map<String, IntFunction<Object>> labels = new LinkedHashMap<>();
    for (int column : columns.rest) {
      double[] values = table.column(column);
      labels.put("the column '" + table.name(column) + "'", row -> values[row]);
    }
    if (!table.remarks().isEmpty()) {
      labels.put("a column of text", table.remarks()::get);
    }
    return labels;
  }

  private void refuseMerging(int functions, String label, String at) {
    if (functions > 1) {
      throw fault(
          "has %s functions%s, which differ in %s; keep one, or give two keys, as in 'key: [iline, xline]'"
              .formatted(functions, at, label));
    }
  }

  private double[] places(int column, HeaderKey key) {
    double size =
        key.quantity() == HeaderKey.Quantity.NUMBER
            ? 1
            : new WrittenAmount(1, table.unit(column), table.name(column)).in(Dimension.LENGTH);
    return Arrays.stream(table.column(column)).map(place -> place * size).toArray();
  }

  private double[] inBaseUnits(
      int column, String option, String usual, Dimension dimension, Type<Double> type) {
    String own = table.unit(column);
    String unit =
        options.getOrDefault(option, new Value.Text(own.isEmpty() ? usual : own)).asText();
    if (dimension.sizeOf(own).isPresent()
        && !dimension.sizeOf(own).equals(dimension.sizeOf(unit))) {
      throw fault("is in " + own + ", which contradicts " + option + ": " + unit);
    }
    if (unit.isEmpty()
        && dimension == Dimension.VELOCITY
        && FEET.matcher(table.preamble()).find()) {
      throw fault(
          "speaks of feet, but not in the heading of its velocities; write {file: "
              + file
              + ", velocity-unit: ft/s}, or m/s");
    }
    double[] numbers = table.column(column);
    var range = Arrays.stream(numbers).summaryStatistics();
    // The extremes stand for all in the checks of range and unit.
    Scope advising =
        new Advising(
            scope,
            " If so, write {file: "
                + file
                + ", "
                + option
                + ": ...} or put the unit in the heading.");
    for (double extreme : List.of(range.getMax(), range.getMin())) {
      try {
        type.parse(new Value.Text((plain(extreme) + " " + unit).strip()), advising);
      } catch (UsageException e) {
        throw new UsageException(file + ": " + e.getMessage());
      }
    }
    return Arrays.stream(numbers)
        .map(number -> new WrittenAmount(number, unit, unit).in(dimension))
        .toArray();
  }

  /** Adds a remedy to the checks that wait for the data. */
  private record Advising(Scope outer, String remedy) implements Scope {
    @Override
    public Path resolve(String path) {
      return outer.resolve(path);
    }

    @Override
    public void reads(Path file) {
      outer.reads(file);
    }

    @Override
    public void needs(HeaderKey key) {
      outer.needs(key);
    }

    @Override
    public void check(Consumer<TimeAxis> check) {
      outer.check(
          time -> {
            try {
              check.accept(time);
            } catch (UsageException e) {
              throw new UsageException(e.getMessage() + remedy);
            }
          });
    }
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private UsageException fault(String cause) {
    return new UsageException(file + " " + cause);
  }
}
