package org.dipflow.spi.param;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;

/**
 * Decides which columns of a table hold the time, the velocity and the keys. A name must be known,
 * or be given in an option. Only columns without names go by their order, and then the key that is
 * assumed is told.
 */
final class VelocityColumns {
  static final String KEY = "key";
  static final String TIME = "time-column";
  static final String VELOCITY = "velocity-column";

  // No record is this many seconds long, so a larger number is no time with a decimal comma.
  static final double LONGEST = 30;

  private static final List<List<HeaderKey>> PAIRS =
      List.of(
          List.of(HeaderKey.ILINE, HeaderKey.XLINE),
          List.of(HeaderKey.CDPX, HeaderKey.CDPY),
          List.of(HeaderKey.SX, HeaderKey.SY),
          List.of(HeaderKey.GX, HeaderKey.GY));
  private static final Pattern OTHER_VELOCITY =
      Pattern.compile(
          "(?i)(?<![a-z])((interval|int\\.?|average|avg|dix)[ _-]?vel[a-z]*|t?v_?(int|dix|avg|ave))(?![a-z])");
  private static final Pattern OTHER_TIME =
      Pattern.compile("(?i)(?<![a-z])(one[ _-]?way|owt)(?![a-z])");
  private static final Pattern OTHER_KEY =
      Pattern.compile(
          "(?i)(?<![a-z])(ffid|fldr|sp|shot|shotpoint|station|record|[ix]line|inline|crossline)(?![a-z])");

  final int time;
  final int velocity;

  /** None, one or two keys, each with its column. */
  final Map<HeaderKey, Integer> keys;

  /** The columns that are not used. */
  final List<Integer> rest;

  final List<String> assumptions = new ArrayList<>();

  private final TextTable table;
  private final String file;
  private final Map<String, Value> options;
  private final Scope scope;

  VelocityColumns(TextTable table, String file, Map<String, Value> options, Scope scope) {
    this.table = table;
    this.file = file;
    this.options = options;
    this.scope = scope;
    rest = new ArrayList<>(IntStream.range(0, table.columns()).boxed().toList());
    Optional<Integer> namedTime = take(TIME, ColumnWords.TIME, Dimension.TIME);
    Optional<Integer> namedVelocity = take(VELOCITY, ColumnWords.VELOCITY, Dimension.VELOCITY);
    List<HeaderKey> wanted = wantedKeys();
    boolean headless = rest.stream().allMatch(column -> table.name(column).isEmpty());
    if (table.columns() < 2
        || (headless
            && table.columns() > Math.max(3, 2 + wanted.size())
            && (namedTime.isEmpty() || namedVelocity.isEmpty()))) {
      throw fault(
          "has "
              + table.columns()
              + " columns; give time and velocity, or key, time and velocity, or name them in a heading");
    }
    velocity = namedVelocity.orElseGet(() -> takeLast(VELOCITY, "RMS velocity"));
    time = namedTime.orElseGet(() -> takeLast(TIME, "two-way time"));
    if (table.carried() > Math.min(time, velocity)) {
      throw fault("has rows without a time or a velocity; only keys may be left out");
    }
    doubtTitle(VELOCITY, velocity, OTHER_VELOCITY, "rms|nmo|stack|stk|semb");
    doubtTitle(TIME, time, OTHER_TIME, "two|twt");
    rest.removeIf(column -> ColumnWords.OTHER_MEASURE.names(table.name(column)));
    rest.removeIf(column -> isAttribute(column, wanted));
    if (headless && namedTime.isEmpty() && rest.isEmpty() && !table.preamble().isBlank()) {
      assumptions.add(
          file + " has no heading; its columns are taken as two-way time and RMS velocity");
    }
    keys = wanted.isEmpty() ? namedKeys() : keysOf(wanted);
    rest.removeAll(keys.values());
  }

  /**
   * Takes the column of an option; else the one with such a name, or with no name and such a unit.
   */
  private Optional<Integer> take(String option, ColumnWords words, Dimension dimension) {
    Value given = options.get(option);
    List<Integer> found =
        rest.stream()
            .filter(
                column ->
                    given != null
                        ? isCalled(column, given.asText())
                        : table.name(column).isEmpty()
                            ? dimension.sizeOf(table.unit(column)).isPresent()
                            : words.names(table.name(column)))
            .toList();
    if (given != null && found.isEmpty()) {
      throw fault("has no column " + given + " for " + option + "; give its name or its number");
    }
    if (found.size() > 1) {
      throw fault(
          "has %s columns of %s; keep one, or choose as in %s"
              .formatted(found.size(), dimension.noun(), with(option, found.get(0) + 1)));
    }
    rest.removeAll(found);
    return found.stream().findFirst();
  }

  private boolean isAttribute(int column, List<HeaderKey> wanted) {
    return ColumnWords.ATTRIBUTE.names(table.name(column))
        && wanted.stream().noneMatch(key -> key.name().equalsIgnoreCase(table.name(column)));
  }

  private boolean isCalled(int column, String text) {
    return text.strip().equals(String.valueOf(column + 1))
        || (!text.isBlank() && ColumnHeading.read(text.strip()).name().equals(table.name(column)));
  }

  /** Takes the last column that is left, if it has no name. */
  private int takeLast(String option, String what) {
    int last = rest.get(rest.size() - 1);
    if (table.name(last).isEmpty()) {
      return rest.remove(rest.size() - 1);
    }
    Dimension dimension = option.equals(TIME) ? Dimension.TIME : Dimension.VELOCITY;
    int likely =
        rest.stream()
            .filter(column -> dimension.sizeOf(table.unit(column)).isPresent())
            .findFirst()
            .orElse(last);
    String name = table.name(likely);
    if (ColumnWords.standardKey(name)
        .filter(key -> key.quantity() == HeaderKey.Quantity.NUMBER)
        .isPresent()) {
      throw fault("has no column of " + what + "; '" + name + "' is a header key");
    }
    String remedy =
        ColumnWords.isKnown(name)
            ? "depths, one-way times, and interval or average velocities must be converted first"
            : "that name is not known. If the column is right, write %s; if the line is a title, put # before it"
                .formatted(with(option, likely + 1));
    throw fault("has the column '" + name + "' where " + what + " should be; " + remedy);
  }

  /** Refuses a title that speaks of another measure, unless the column's own name settles it. */
  private void doubtTitle(String option, int column, Pattern other, String sure) {
    Matcher words = other.matcher(table.preamble());
    if (!options.containsKey(option)
        && !Pattern.compile(sure).matcher(table.name(column)).find()
        && rest.stream().noneMatch(each -> ColumnWords.OTHER_MEASURE.names(table.name(each)))
        && words.find()) {
      throw fault(
          "speaks of '%s' above its numbers; if they are two-way times and RMS velocities, write %s"
              .formatted(words.group(), with(option, column + 1)));
    }
  }

  private List<HeaderKey> wantedKeys() {
    Value given = options.get(KEY);
    List<HeaderKey> wanted =
        given == null ? List.of() : Types.list(Types.headerKey()).parse(given, scope);
    if (wanted.size() > 2 || wanted.stream().distinct().count() < wanted.size()) {
      throw new UsageException("key is one header key or two, not " + given);
    }
    return wanted;
  }

  /** The columns of the keys that the user gave. */
  private Map<HeaderKey, Integer> keysOf(List<HeaderKey> wanted) {
    Map<HeaderKey, Integer> found = new LinkedHashMap<>();
    for (HeaderKey key : wanted) {
      columnOf(key).or(() -> axisOf(key)).ifPresent(column -> found.put(key, column));
    }
    if (found.isEmpty() && (rest.size() == wanted.size() || isCardOfTwo())) {
      IntStream.range(0, wanted.size()).forEach(k -> found.put(wanted.get(k), rest.get(k)));
    }
    if (found.size() < wanted.size()) {
      throw fault("has no column for the key " + options.get(KEY));
    }
    for (List<HeaderKey> pair : PAIRS) {
      Optional<Map<HeaderKey, Integer>> both = columnsOf(pair);
      HeaderKey key = wanted.get(0);
      if (wanted.size() == 1
          && pair.contains(key)
          && both.isPresent()
          && places(List.copyOf(both.get().values())) > places(List.copyOf(found.values()))) {
        assumptions.add(
            "%s has several functions at one %s, so it is interpolated over %s and %s"
                .formatted(file, key, pair.get(0), pair.get(1)));
        return both.get();
      }
    }
    return found;
  }

  private boolean isCardOfTwo() {
    return table.form() == TextTable.Form.HANDVEL && rest.size() == 2;
  }

  /** The keys that the heading names. */
  private Map<HeaderKey, Integer> namedKeys() {
    if (rest.isEmpty()) {
      return Map.of();
    }
    if (rest.size() == 1) {
      return Map.of(onlyKey(rest.get(0)), rest.get(0));
    }
    if (isCardOfTwo()) {
      assumptions.add(
          file + " has two numbers on a card; they are taken as iline and xline ('key' overrides)");
      return keysOf(PAIRS.get(0));
    }
    List<HeaderKey> named =
        rest.stream()
            .flatMap(column -> ColumnWords.standardKey(table.name(column)).stream())
            .toList();
    Optional<Map<HeaderKey, Integer>> grid = columnsOf(PAIRS.get(0));
    Optional<Integer> cdp = columnOf(HeaderKey.CDP);
    if (grid.isPresent()) {
      // On one line, the CDP numbers are as good, and more often in the headers.
      boolean line = grid.get().values().stream().anyMatch(column -> places(List.of(column)) == 1);
      return line && cdp.isPresent() ? told(Map.of(HeaderKey.CDP, cdp.get())) : told(grid.get());
    }
    List<HeaderKey> numbers =
        named.stream().filter(key -> key.quantity() == HeaderKey.Quantity.NUMBER).toList();
    if (numbers.size() == 1 || named.size() == 1) {
      HeaderKey key = numbers.size() == 1 ? numbers.get(0) : named.get(0);
      return told(Map.of(key, columnOf(key).orElseThrow()));
    }
    return PAIRS.stream()
        .filter(pair -> named.size() == 2)
        .flatMap(pair -> columnsOf(pair).stream())
        .findFirst()
        .orElseThrow(
            () ->
                fault(
                    "has several columns beside time and velocity; head one with a header key, and name it as in %s, or two, as in 'key: [iline, xline]'"
                        .formatted(with(KEY, "cdp"))));
  }

  /** Tells of a choice among several columns. */
  private Map<HeaderKey, Integer> told(Map<HeaderKey, Integer> chosen) {
    if (rest.size() > chosen.size()) {
      assumptions.add(
          "%s is read by its %s ('key' overrides)"
              .formatted(
                  file,
                  String.join(" and ", chosen.keySet().stream().map(HeaderKey::name).toList())));
    }
    return chosen;
  }

  private HeaderKey onlyKey(int column) {
    String name = table.name(column);
    if (!name.isEmpty()) {
      // Another name may be a dataset's own key, which only the data can tell.
      return ColumnWords.standardKey(name)
          .orElseGet(() -> Types.headerKey().parse(new Value.Text(customName(name)), scope));
    }
    if (!isClearlyKey(column) || OTHER_KEY.matcher(table.preamble()).find()) {
      throw fault(
          "has three columns, of which one may be a key, a row number, or part of a number with a comma or a space in it. If it is a key, name it in a heading or write "
              + with(KEY, "cdp"));
    }
    assumptions.add(file + " has no heading; its first column is taken as cdp ('key' overrides)");
    return HeaderKey.CDP;
  }

  private String customName(String name) {
    String bare = name.replaceFirst("[ _](no\\.?|nr\\.?|number|#)$", "");
    if (!bare.matches("[a-z_][\\w.-]*") || ColumnWords.isKnown(bare)) {
      throw fault(
          "has the column '%s', which is no header key; say which it is, as in %s"
              .formatted(name, with(KEY, "fldr")));
    }
    return bare;
  }

  /** Whether an unnamed column can be nothing but a key. */
  private boolean isClearlyKey(int column) {
    double[] places = table.column(column);
    boolean whole =
        IntStream.range(0, table.columns() - 1)
            .allMatch(each -> Arrays.stream(table.column(each)).allMatch(x -> x == Math.rint(x)));
    boolean halves =
        table.form() == TextTable.Form.COMMAS
            && whole
            && Arrays.stream(places).allMatch(place -> place <= LONGEST);
    return column == 0
        && table.name(velocity).isEmpty()
        && places(List.of(column)) < places.length
        && !halves;
  }

  private Optional<Integer> columnOf(HeaderKey key) {
    return rest.stream()
        .filter(
            column ->
                ColumnWords.standardKey(table.name(column)).equals(Optional.of(key))
                    || table.name(column).equals(key.name().toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  /** The column x or y, for a key that is such a coordinate. */
  private Optional<Integer> axisOf(HeaderKey key) {
    ColumnWords axis = key.name().endsWith("x") ? ColumnWords.EASTING : ColumnWords.NORTHING;
    return rest.stream()
        .filter(column -> key.quantity() == HeaderKey.Quantity.COORDINATE)
        .filter(column -> axis.names(table.name(column)))
        .findFirst();
  }

  private Optional<Map<HeaderKey, Integer>> columnsOf(List<HeaderKey> pair) {
    Map<HeaderKey, Integer> found = new LinkedHashMap<>();
    pair.forEach(key -> columnOf(key).ifPresent(column -> found.put(key, column)));
    return found.size() == 2 ? Optional.of(found) : Optional.empty();
  }

  /** How many different places these columns give. */
  private long places(List<Integer> columns) {
    List<double[]> values = columns.stream().map(table::column).toList();
    return IntStream.range(0, table.rows())
        .mapToObj(row -> values.stream().map(column -> column[row]).toList())
        .distinct()
        .count();
  }

  private String with(String option, Object value) {
    return "{file: " + file + ", " + option + ": " + value + "}";
  }

  private UsageException fault(String cause) {
    return new UsageException(file + " " + cause);
  }
}
