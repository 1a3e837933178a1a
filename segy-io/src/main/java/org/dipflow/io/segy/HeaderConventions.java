package org.dipflow.io.segy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** Decides from a sample of trace headers how all are to be read, and reports each guess. */
final class HeaderConventions {
  // Beyond this, 2^-N leaves nothing of any integer that a float could use.
  private static final int MAX_WEIGHT = 64;

  private final RawHeaders raw;
  private final List<HeaderBytes> headers;
  private final Settings settings;
  private final Log log;

  HeaderConventions(TraceEncoding encoding, List<HeaderBytes> headers, Settings settings, Log log) {
    this.raw = new RawHeaders(encoding, settings.find(SegyOptions.HEADERS).orElse(Map.of()));
    this.headers = headers;
    this.settings = settings;
    this.log = log;
  }

  /** The codec, given what the file says of its time axis and its unit of distance. */
  TraceCodec codec(SampleTiming timing, Optional<SegyOptions.Units> stated) {
    SegyOptions.Units units =
        settings.find(SegyOptions.UNITS).or(() -> stated).orElseGet(this::assumeMetres);
    return new TraceCodec(raw, timing, timeScalars(), units, coordinates(), weights());
  }

  /** The interval that most trace headers state, as stored; 0 if none does. */
  double storedInterval() {
    Map<Double, Integer> votes = new LinkedHashMap<>();
    headers.forEach(header -> votes.merge(intervalOf(header), 1, Integer::sum));
    double[] stated =
        votes.entrySet().stream()
            .filter(vote -> vote.getKey() > 0)
            .sorted(Map.Entry.<Double, Integer>comparingByValue().reversed())
            .mapToDouble(Map.Entry::getKey)
            .toArray();
    if (stated.length > 1 && !settings.isGiven(SegyOptions.INTERVAL)) {
      log.warn(
          "traces state different sample intervals ("
              + plain(stated[0])
              + " and "
              + plain(stated[1])
              + "), but all are read with one; choose it with interval");
    }
    return stated.length == 0 ? 0 : stated[0];
  }

  private static double intervalOf(HeaderBytes header) {
    double extended =
        ExtensionHeader.isIn(header) ? header.get(ExtensionHeader.INTERVAL, FieldType.FLOAT64) : 0;
    return BinaryHeader.isInterval(extended) ? extended : header.get(SegyKeys.DT);
  }

  static String plain(double value) {
    return Dimension.NUMBER.format(value);
  }

  private SegyOptions.Units assumeMetres() {
    if (raw.any(headers, List.of(HeaderKey.OFFSET)) || raw.any(headers, SegyKeys.COORDINATES)) {
      log.note("no unit of distance is stated; taking metres (override: units)");
    }
    return SegyOptions.Units.METRES;
  }

  private OptionalInt illegal(HeaderKey scalar) {
    return headers.stream()
        .mapToInt(header -> (int) raw.get(header, scalar))
        .filter(value -> !HeaderScalars.isLegal(value))
        .findFirst();
  }

  private TraceCodec.TimeScalars timeScalars() {
    if (settings.isGiven(SegyOptions.TIME_SCALAR) || raw.encoding().su()) {
      return new TraceCodec.TimeScalars(settings.find(SegyOptions.TIME_SCALAR).orElse(1), false);
    }
    OptionalInt junk = illegal(SegyKeys.TIME_SCALAR);
    if (junk.isPresent() && raw.any(headers, List.of(HeaderKey.DELRT))) {
      log.note(
          "bytes 215-216 hold "
              + junk.getAsInt()
              + ", which is no time scalar; ignoring that (override: time-scalar)");
    }
    return new TraceCodec.TimeScalars(null, junk.isPresent());
  }

  private TraceCodec.Weights weights() {
    if (settings.isGiven(SegyOptions.WEIGHTS)) {
      return settings.get(SegyOptions.WEIGHTS)
          ? TraceCodec.Weights.APPLIED
          : TraceCodec.Weights.OVERRULED;
    }
    if (!raw.encoding().format().isInteger()) {
      return TraceCodec.Weights.UNUSED;
    }
    double largest =
        headers.stream()
            .mapToDouble(header -> Math.abs(raw.get(header, SegyKeys.TRWF)))
            .max()
            .orElse(0);
    if (largest > MAX_WEIGHT) {
      log.note(
          "trwf holds "
              + plain(largest)
              + ", which is no trace weight; ignoring it (override: weights)");
      return TraceCodec.Weights.UNUSED;
    }
    if (largest > 0) {
      log.note("integer samples are scaled by their trace weights, 2^-trwf (override: weights)");
    }
    return TraceCodec.Weights.APPLIED;
  }

  private CoordinateReader coordinates() {
    Integer scalar = settings.find(SegyOptions.SCALAR).orElse(null);
    SegyOptions.CoordinateUnits units = settings.find(SegyOptions.COORDINATE_UNITS).orElse(null);
    var lengths = new CoordinateReader(scalar, scalar == null && oddScalarsCount(), units, null);
    Optional<String> floats = new FloatPositions(raw, headers, lengths).warning();
    floats.ifPresent(log::warn);
    return floats.isPresent()
        ? lengths
        : new CoordinateReader(scalar, lengths.oddScalars(), units, map(lengths));
  }

  private boolean oddScalarsCount() {
    OptionalInt odd = illegal(SegyKeys.SCALCO);
    if (odd.isEmpty() || !raw.any(headers, SegyKeys.COORDINATES)) {
      return false;
    }
    boolean with = new CoordinateReader(null, true, null, null).matchesOffsets(raw, headers);
    boolean without = new CoordinateReader(null, false, null, null).matchesOffsets(raw, headers);
    boolean counts = with == without ? odd.getAsInt() < 0 : with;
    log.warn(
        "the coordinate scalar "
            + odd.getAsInt()
            + " is no power of ten; "
            + (counts ? "applying" : "ignoring")
            + " it"
            + (with == without ? "" : ", since the coordinates then match the offsets")
            + " (override: scalar)");
    return counts;
  }

  /** The map for geographic coordinates, or null if they are lengths. */
  private @Nullable LocalMap map(CoordinateReader reading) {
    LocalMap map = null;
    boolean possible = true;
    SegyOptions.CoordinateUnits stated = SegyOptions.CoordinateUnits.LENGTH;
    for (HeaderBytes header : headers) {
      SegyOptions.CoordinateUnits angle = reading.statedUnits(raw, header);
      int by = reading.scalarOf(raw, header);
      for (int i = 0;
          angle != SegyOptions.CoordinateUnits.LENGTH && i < SegyKeys.COORDINATES.size();
          i += 2) {
        double longitude = angle.degrees(raw.scaled(header, SegyKeys.COORDINATES.get(i), by));
        double latitude = angle.degrees(raw.scaled(header, SegyKeys.COORDINATES.get(i + 1), by));
        // Old files keep other things where the midpoint now lies, so it counts only when alone.
        boolean counts = i < 4 || !raw.any(List.of(header), SegyKeys.COORDINATES.subList(0, 4));
        if (counts && (longitude != 0 || latitude != 0)) {
          possible &= Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
          map = map == null ? LocalMap.near(longitude, latitude) : map;
          stated = angle;
        }
      }
    }
    if (map == null) {
      return null;
    }
    String name = stated == SegyOptions.CoordinateUnits.ARC_SECONDS ? "arc seconds" : "degrees";
    if (reading.units() != null && !possible) {
      throw new UsageException(
          SegyOptions.COORDINATE_UNITS,
          "the coordinates are too large to be " + name + "; check scalar as well");
    }
    if (reading.units() == null && (!possible || reading.matchesOffsets(raw, headers))) {
      log.note(
          "counit says "
              + name
              + ", but the coordinates "
              + (possible ? "match the offsets" : "are too large for that")
              + "; taking them as lengths (override: coordinate-units)");
      return null;
    }
    log.note(
        "coordinates are in "
            + name
            + "; using metres on a local map about longitude "
            + plain(map.longitude())
            + ", latitude "
            + plain(map.latitude())
            + " (override: coordinate-units)");
    return map;
  }
}
