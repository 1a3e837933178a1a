package org.dipflow.io.segy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;

/**
 * Spots positions that were written as floats where the standard has integers. Read as integers,
 * the floats from 0.001 to 1e8 all lie near ±1e9, and still rise along a line, so that they give a
 * spacing which looks right and is not.
 */
final class FloatPositions {
  // Metres. No map has larger coordinates.
  private static final double EARTH = 4e7;
  private static final double SMALLEST = 1e-3;
  private static final double LARGEST = 1e8;

  private final RawHeaders raw;
  private final List<HeaderBytes> headers;
  private final CoordinateReader reading;

  FloatPositions(RawHeaders raw, List<HeaderBytes> headers, CoordinateReader reading) {
    this.raw = raw;
    this.headers = headers;
    this.reading = reading;
  }

  /** A warning with the overrides that read such positions right, if there are any. */
  Optional<String> warning() {
    List<HeaderKey> ends = inUse(SegyKeys.COORDINATES.subList(0, 4));
    List<HeaderKey> bins = inUse(SegyKeys.COORDINATES.subList(4, 6));
    // Old files keep other things where the midpoint now lies, so it counts only when alone.
    List<HeaderKey> coordinates = ends.isEmpty() ? bins : ends;
    List<HeaderKey> keys = new ArrayList<>();
    if (areFloats(coordinates, FieldType.FLOAT32) && areNoIntegers(coordinates)) {
      keys.addAll(coordinates);
      keys.addAll(ends.isEmpty() || !areFloats(bins, FieldType.FLOAT32) ? List.of() : bins);
    }
    boolean scaled = !keys.isEmpty();
    if (areFloats(inUse(List.of(HeaderKey.OFFSET)), FieldType.FLOAT32)) {
      keys.add(HeaderKey.OFFSET);
    }
    // Where the counters look like floats too, the headers are damaged throughout.
    if (keys.isEmpty() || areFloats(List.of(HeaderKey.TRACF, HeaderKey.FLDR), FieldType.FLOAT32)) {
      return Optional.empty();
    }
    FieldType type = isIbm(keys) ? FieldType.IBM32 : FieldType.FLOAT32;
    return Optional.of(
        "the values of %s look like floats, not integers, so the positions are wrong; read them with headers: {%s}%s"
            .formatted(
                keys.stream().map(HeaderKey::name).collect(Collectors.joining(", ")),
                keys.stream()
                    .map(key -> key + ": \"" + HeaderKey.at(key.position(), type) + "\"")
                    .collect(Collectors.joining(", ")),
                scaled ? furtherOverrides(coordinates, type) : ""));
  }

  private List<HeaderKey> inUse(List<HeaderKey> keys) {
    return keys.stream()
        .filter(key -> !raw.moved().containsKey(key) && raw.any(headers, List.of(key)))
        .toList();
  }

  private double[] sizes(HeaderKey key, FieldType type) {
    return headers.stream()
        .filter(header -> raw.get(header, key) != 0)
        .mapToDouble(header -> Math.abs(header.get(key.position(), type)))
        .toArray();
  }

  private boolean areWithin(List<HeaderKey> keys, FieldType type, double least, double most) {
    return !keys.isEmpty()
        && keys.stream()
            .map(key -> sizes(key, type))
            .allMatch(
                sizes ->
                    sizes.length > 0
                        && Arrays.stream(sizes).allMatch(x -> x >= least && x <= most));
  }

  private boolean areFloats(List<HeaderKey> keys, FieldType type) {
    return areWithin(keys, type, SMALLEST, LARGEST);
  }

  /** One axis in millimetres may come near 1e9 by chance, but hardly both. */
  private boolean areNoIntegers(List<HeaderKey> coordinates) {
    if (matchOffsets(FieldType.INT32, scalar())) {
      return false;
    }
    return coordinates.stream().map(key -> SegyKeys.COORDINATES.indexOf(key) % 2).distinct().count()
            > 1
        || HeaderScalars.apply(scalar(), 1e9) > EARTH
        || matchOffsets(FieldType.FLOAT32, 1);
  }

  private int scalar() {
    return reading.scalarOf(raw, headers.get(0));
  }

  private boolean isAngular() {
    return reading.statedUnits(raw, headers.get(0)) != SegyOptions.CoordinateUnits.LENGTH;
  }

  /** The offsets tell the kind of float, or else the samples do. */
  private boolean isIbm(List<HeaderKey> keys) {
    if (!areFloats(keys, FieldType.IBM32) || matchOffsets(FieldType.FLOAT32, 1)) {
      return false;
    }
    return matchOffsets(FieldType.IBM32, 1)
        || (raw.encoding().format() == SampleFormat.IBM && !isAngular());
  }

  private boolean matchOffsets(FieldType type, int scalar) {
    Map<HeaderKey, HeaderKey> moved = new HashMap<>(raw.moved());
    SegyKeys.COORDINATES.forEach(key -> moved.putIfAbsent(key, HeaderKey.at(key.position(), type)));
    return new CoordinateReader(scalar, true, null, null)
        .matchesOffsets(new RawHeaders(raw.encoding(), moved), headers);
  }

  /** A float needs no scalar, so one beside it is mostly left over. */
  private String furtherOverrides(List<HeaderKey> coordinates, FieldType type) {
    boolean stale = Math.abs(scalar()) > 1 && !matchOffsets(type, scalar());
    boolean degrees =
        !isAngular()
            && areWithin(coordinates, type, SMALLEST, 180)
            && coordinates.stream()
                .map(key -> Arrays.stream(sizes(key, type)).summaryStatistics())
                .allMatch(range -> range.getMax() - range.getMin() < 0.5);
    return (stale ? ", scalar: 1" : "") + (degrees ? ", coordinate-units: degrees" : "");
  }
}
