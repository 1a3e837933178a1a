package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.TextTable;

/** Reads receivers' positions from a table, in any unit of length or in degrees. */
final class StationList {
  private static final String AXIS =
      "(utm|rec|receiver|station|local|g)?%s(utm|coord?|coordinate|pos|position)?";
  private static final Pattern EAST =
      Pattern.compile(AXIS.formatted("(x|e|east|easting)") + "|rechtswert|ost");
  private static final Pattern NORTH =
      Pattern.compile(AXIS.formatted("(y|n|north|northing)") + "|hochwert|nord");
  private static final Pattern LONGITUDE = Pattern.compile("(lon|long|lng|longitude)(dd|e|wgs84)?");
  private static final Pattern LATITUDE = Pattern.compile("(lat|latitude)(dd|n|wgs84)?");
  private static final Pattern ALONG = Pattern.compile("distance|offset|position|chainage");
  // What stands beside x on a line, and is no y.
  private static final Pattern BESIDE =
      Pattern.compile(
          "(station|receiver|channel|chan|trace)?(id|no|nr|number)?|z|elev(ation)?|height");
  private static final Pattern DEGREES =
      Pattern.compile("(?i)(°|(decimal )?deg(rees?)?|dd|wgs ?84)[ ,]*(e|n|east|north)?|e|n");
  private static final Pattern TITLE_DEGREES = Pattern.compile("(?i)(?<![a-z])degrees(?![a-z])");
  private static final Pattern SURVEY_FEET =
      Pattern.compile("(?i)(us[ _-]?(survey )?|survey )(ft|feet|foot)|ft[ _-]?us");
  private static final double SURVEY_FOOT = 1200 / 3937.0;
  private static final Pattern FEET = Pattern.compile("(?i)(?<![a-z])(ft|feet)(?![a-z])");
  // WGS 84.
  private static final double RADIUS = 6378137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  private final TextTable table;

  private StationList(TextTable table) {
    this.table = table;
  }

  /** The stations in metres. Degrees become metres east and north of the stations' middle. */
  static Receivers read(TextTable table) {
    return new StationList(table).receivers();
  }

  private Receivers receivers() {
    OptionalInt x = find(EAST);
    OptionalInt y = find(NORTH);
    if (x.isPresent() && y.isPresent()) {
      return area(x.getAsInt(), y.getAsInt(), false);
    }
    if (find(LONGITUDE).isPresent() && find(LATITUDE).isPresent()) {
      return area(find(LONGITUDE).getAsInt(), find(LATITUDE).getAsInt(), true);
    }
    List<String> names = IntStream.range(0, table.columns()).mapToObj(table::name).toList();
    if (names.stream().allMatch(String::isEmpty) && names.size() <= 2) {
      return names.size() == 2 ? area(0, 1, false) : Receivers.line(metres(0, table.unit(0)));
    }
    int along = x.orElse(find(ALONG).orElse(-1));
    if (along >= 0 && IntStream.range(0, names.size()).allMatch(i -> i == along || is(BESIDE, i))) {
      return Receivers.line(metres(along, table.unit(along)));
    }
    throw new UsageException(
        "has %s; name the two with the positions x and y, or lon and lat, in a line above them"
            .formatted(
                names.get(0).isEmpty()
                    ? names.size() + " columns"
                    : "the columns " + String.join(", ", names)));
  }

  private OptionalInt find(Pattern names) {
    return IntStream.range(0, table.columns()).filter(column -> is(names, column)).findFirst();
  }

  private boolean is(Pattern names, int column) {
    return names.matcher(table.name(column).replaceAll("[^\\p{L}\\d]", "")).matches();
  }

  private Receivers area(int x, int y, boolean geographic) {
    // A unit that is written once serves both.
    String east = table.unit(x).isEmpty() ? table.unit(y) : table.unit(x);
    String north = table.unit(y).isEmpty() ? east : table.unit(y);
    if (east.isEmpty()
        ? geographic
        : DEGREES.matcher(east).matches() && DEGREES.matcher(north).matches()) {
      return project(table.column(x), table.column(y));
    }
    if (east.isEmpty()
        && (TITLE_DEGREES.matcher(table.preamble()).find()
            || lookLikeDegrees(range(table.column(x)), range(table.column(y))))) {
      throw new UsageException(
          "the positions look like degrees; head the columns lon and lat, or x (m) and y (m)");
    }
    return Receivers.area(metres(x, east), metres(y, north));
  }

  /** As metres they would be a few centimetres of stations, far from their origin. */
  private static boolean lookLikeDegrees(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
    double extent = Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double away = Math.max(Math.abs(x.getAverage()), Math.abs(y.getAverage()));
    return extent > 0 && extent < 0.5 && away > 20 * extent && away <= 360;
  }

  private static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).summaryStatistics();
  }

  /** The stations seen from above the middle of the array, which is true to 1e-4 within 100 km. */
  private static Receivers project(double[] longitudes, double[] latitudes) {
    if (Arrays.stream(longitudes).anyMatch(each -> Math.abs(each) > 360)
        || Arrays.stream(latitudes).anyMatch(each -> Math.abs(each) > 90)) {
      throw new UsageException(
          "longitudes and latitudes must be in decimal degrees, up to 360 and 90; are they swapped?");
    }
    double[] turns =
        Arrays.stream(longitudes)
            .map(each -> Math.IEEEremainder(each - longitudes[0], 360))
            .toArray();
    double meridian = range(turns).getAverage();
    double middle = Math.toRadians(range(latitudes).getAverage());
    double curvature = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(middle), 2);
    double eastward = RADIUS / Math.sqrt(curvature);
    double northward = eastward * (1 - ECCENTRICITY_SQUARED) / curvature;
    double[] x = new double[turns.length];
    double[] y = new double[turns.length];
    for (int i = 0; i < x.length; i++) {
      double turn = Math.toRadians(turns[i] - meridian);
      double latitude = Math.toRadians(latitudes[i]);
      x[i] = eastward * Math.cos(latitude) * Math.sin(turn);
      y[i] =
          northward * Math.sin(latitude - middle)
              + eastward * Math.sin(middle) * Math.cos(latitude) * (1 - Math.cos(turn));
    }
    return Receivers.area(x, y);
  }

  private double[] metres(int column, String unit) {
    if (unit.isEmpty() && FEET.matcher(table.preamble()).find()) {
      throw new UsageException(
          "the file speaks of feet, but not in the heading of its positions; write x (ft), or x (m)");
    }
    double size =
        SURVEY_FEET.matcher(unit).matches()
            ? SURVEY_FOOT
            : Dimension.LENGTH
                .sizeOf(unit.isEmpty() ? "m" : unit)
                .orElseThrow(
                    () ->
                        new UsageException("'" + unit + "' is no unit of length; use m, km or ft"));
    double[] metres = Arrays.stream(table.column(column)).map(value -> value * size).toArray();
    if (!Arrays.stream(metres).allMatch(value -> Math.abs(value) < 1e10)) {
      throw new UsageException("holds a position beyond 1e10 m");
    }
    return metres;
  }
}
