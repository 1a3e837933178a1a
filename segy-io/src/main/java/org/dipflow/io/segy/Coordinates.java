package org.dipflow.io.segy;

import org.dipflow.spi.data.HeaderKey;
import org.jspecify.annotations.Nullable;

/**
 * How one dataset's coordinates are read.
 *
 * @param scalar the user's scalar
 * @param oddScalars whether scalars that are no power of ten count
 * @param units the user's units
 * @param map where angles go; null if all coordinates are lengths
 */
record Coordinates(
    @Nullable Integer scalar,
    boolean oddScalars,
    Options.@Nullable CoordinateUnits units,
    @Nullable LocalMap map) {
  int scalarOf(RawHeaders raw, Fields header) {
    if (scalar != null) {
      return scalar;
    }
    int stored = (int) raw.get(header, Keys.SCALCO);
    return oddScalars || Scalars.isLegal(stored) ? stored : 1;
  }

  /** The units that the user or the header states. */
  Options.CoordinateUnits statedUnits(RawHeaders raw, Fields header) {
    return units != null ? units : Options.CoordinateUnits.of((int) raw.get(header, Keys.COUNIT));
  }

  boolean isGeographic(RawHeaders raw, Fields header) {
    return map != null && statedUnits(raw, header) != Options.CoordinateUnits.LENGTH;
  }

  /** A coordinate in metres. */
  double get(RawHeaders raw, Fields header, HeaderKey key, Options.Units length) {
    int by = scalarOf(raw, header);
    if (map == null || !isGeographic(raw, header)) {
      return raw.scaled(header, key, by) * length.metres;
    }
    int index = Keys.COORDINATES.indexOf(key);
    Options.CoordinateUnits angle = statedUnits(raw, header);
    double longitude = angle.degrees(raw.scaled(header, Keys.COORDINATES.get(index & ~1), by));
    double latitude = angle.degrees(raw.scaled(header, Keys.COORDINATES.get(index | 1), by));
    if (longitude == 0 && latitude == 0) {
      return 0;
    }
    return index % 2 == 0 ? map.x(longitude, latitude) : map.y(longitude, latitude);
  }
}
