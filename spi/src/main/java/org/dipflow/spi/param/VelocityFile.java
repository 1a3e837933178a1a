package org.dipflow.spi.param;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;

/** Reads a velocity field from columns of time and velocity, with or without a header key. */
final class VelocityFile {
  private static final List<String> OPTIONS = List.of("file", "key", "time-unit", "velocity-unit");
  private static final Pattern TIME = Pattern.compile("t0?|tnmo|(.*[ _-])?(times?|twt+)([ _-].*)?");
  private static final Pattern VELOCITY =
      Pattern.compile(
          "v[ _]?(rms|nmo|stack|stk)?|(.*[ _-])?(vel|velocity|velocities|speed)([ _-].*)?");
  private static final Pattern UNSUITED =
      Pattern.compile("z|v_?int|owt|(.*[ _-])?(depth|int|interval|one-way)([ _-].*)?");
  private static final Pattern FEET =
      Pattern.compile("(?i)(?<![a-z])(k?ft|feet|fps|ftps)(?![a-z])");
  // No record is this many seconds long, so a larger number is no time with a decimal comma.
  private static final double LONGEST = 30;

  private final Map<String, Value> options;
  private final Scope scope;
  private final String file;
  private final TextTable table;

  private VelocityFile(Map<String, Value> options, Scope scope) {
    this.options = options;
    this.scope = scope;
    Value path = Objects.requireNonNull(options.get("file"));
    file = path.asText();
    table = Types.table().parse(path, scope);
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
    List<Integer> left = new ArrayList<>(IntStream.range(0, table.columns()).boxed().toList());
    Optional<Integer> namedTime = take(left, TIME, Dimension.TIME);
    Optional<Integer> namedVelocity = take(left, VELOCITY, Dimension.VELOCITY);
    if (table.columns() < 2
        || (table.columns() > 3 && (namedTime.isEmpty() || namedVelocity.isEmpty()))) {
      throw fault(
          "has "
              + table.columns()
              + " columns; give time and velocity, or key, time and velocity, or name them in a heading");
    }
    int velocity = namedVelocity.orElseGet(() -> left.remove(left.size() - 1));
    int time = namedTime.orElseGet(() -> left.remove(left.size() - 1));
    for (int column : List.of(time, velocity)) {
      boolean isKey =
          Dimension.of(table.name(column)).isEmpty()
              && keyOf(column).filter(each -> !each.isCustom()).isPresent();
      if (isKey || isUnsuited(column)) {
        throw fault(
            "has the column '"
                + table.name(column)
                + "' where two-way time or RMS velocity should be");
      }
    }
    left.removeIf(this::isUnsuited);
    Optional<Integer> keyColumn = keyColumn(left, velocity);
    HeaderKey key = keyColumn.map(this::key).orElse(HeaderKey.CDP);

    double[] places = keyColumn.map(column -> places(column, key)).orElse(new double[table.rows()]);
    double[] times = inBaseUnits(time, "time-unit", Dimension.TIME, Types.time());
    double[] velocities =
        inBaseUnits(velocity, "velocity-unit", Dimension.VELOCITY, Types.velocity());
    Map<Double, List<Range<Double>>> rows = new TreeMap<>();
    for (int row = 0; row < places.length; row++) {
      rows.computeIfAbsent(places[row] + 0.0, unused -> new ArrayList<>())
          .add(new Range<>(times[row], velocities[row]));
    }
    Map<Double, VelocityFunction> functions = new TreeMap<>();
    rows.forEach(
        (place, each) ->
            functions.put(
                place,
                VelocityParser.function(
                    each,
                    " in "
                        + file
                        + (keyColumn.isPresent() ? " at " + key + " " + plain(place) : ""))));
    return new VelocityField(key, functions);
  }

  /** Takes the one column that has such a name or, failing that, such a unit. */
  private Optional<Integer> take(List<Integer> columns, Pattern name, Dimension dimension) {
    List<Integer> suited = columns.stream().filter(column -> !isUnsuited(column)).toList();
    List<Integer> found =
        suited.stream().filter(column -> name.matcher(table.name(column)).matches()).toList();
    if (found.isEmpty()) {
      found =
          suited.stream()
              .filter(column -> dimension.sizeOf(table.unit(column)).isPresent())
              .toList();
    }
    if (found.size() > 1) {
      throw fault("has " + found.size() + " columns of " + dimension.noun() + "; keep one");
    }
    columns.removeAll(found);
    return found.stream().findFirst();
  }

  private boolean isUnsuited(int column) {
    return UNSUITED.matcher(table.name(column)).matches();
  }

  private Optional<Integer> keyColumn(List<Integer> left, int velocity) {
    Value given = options.get("key");
    if (left.isEmpty() && given != null) {
      throw fault("has no column for the key " + given);
    }
    if (left.size() == 1
        && given == null
        && table.name(left.get(0)).isEmpty()
        && !isClearlyKey(left.get(0), velocity)) {
      throw fault(
          "has three columns, of which one may be a key, a row number, or part of a number with a comma or a space in it. If it is a key, name it in a heading or write {file: "
              + file
              + ", key: cdp}");
    }
    if (left.size() <= 1) {
      return left.stream().findFirst();
    }
    Optional<HeaderKey> wanted =
        Optional.ofNullable(given).map(name -> Types.headerKey().parse(name, scope));
    List<Integer> keys =
        left.stream()
            .filter(
                column ->
                    keyOf(column)
                        .filter(key -> wanted.map(key::equals).orElse(!key.isCustom()))
                        .isPresent())
            .toList();
    if (keys.size() != 1) {
      throw fault(
          "has several columns beside time and velocity; head one with a header key, and name it as in {file: "
              + file
              + ", key: cdp}");
    }
    return Optional.of(keys.get(0));
  }

  /** Whether an unnamed column can be nothing but a key. */
  private boolean isClearlyKey(int column, int velocity) {
    double[] places = table.column(column);
    boolean repeats = Arrays.stream(places).distinct().count() < places.length;
    boolean whole =
        IntStream.range(0, table.columns() - 1)
            .allMatch(each -> Arrays.stream(table.column(each)).allMatch(x -> x == Math.rint(x)));
    boolean halves =
        table.isCommaSeparated()
            && whole
            && Arrays.stream(places).allMatch(place -> place <= LONGEST);
    return column == 0 && table.name(velocity).isEmpty() && repeats && !halves;
  }

  private Optional<HeaderKey> keyOf(int column) {
    String name = table.name(column).replaceFirst("[ _](no\\.?|nr\\.?|number|#)$", "");
    return name.matches("[a-z_][\\w.-]*") ? Optional.of(HeaderKey.parse(name)) : Optional.empty();
  }

  private HeaderKey key(int column) {
    String name =
        table.name(column).isEmpty()
            ? "cdp"
            : keyOf(column).map(HeaderKey::name).orElse(table.name(column));
    return Types.headerKey().parse(options.getOrDefault("key", new Value.Text(name)), scope);
  }

  private double[] places(int column, HeaderKey key) {
    double size =
        key.quantity() == HeaderKey.Quantity.NUMBER
            ? 1
            : new WrittenAmount(1, table.unit(column), table.name(column)).in(Dimension.LENGTH);
    return Arrays.stream(table.column(column)).map(place -> place * size).toArray();
  }

  private double[] inBaseUnits(int column, String option, Dimension dimension, Type<Double> type) {
    String own = table.unit(column);
    String unit = options.getOrDefault(option, new Value.Text(own)).asText();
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
