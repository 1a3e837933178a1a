package org.dipflow.io.segy;

import java.util.List;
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
record CoordinateReader(
    @Nullable Integer scalar,
    boolean oddScalars,
    SegyOptions.@Nullable CoordinateUnits units,
    @Nullable LocalMap map) {
  int scalarOf(RawHeaders raw, HeaderBytes header) {
    if (scalar != null) {
      return scalar;
    }
    int stored = (int) raw.get(header, SegyKeys.SCALCO);
    return oddScalars || HeaderScalars.isLegal(stored) ? stored : 1;
  }

  /** The units that the user or the header states. */
  SegyOptions.CoordinateUnits statedUnits(RawHeaders raw, HeaderBytes header) {
    return units != null
        ? units
        : SegyOptions.CoordinateUnits.of((int) raw.get(header, SegyKeys.COUNIT));
  }

  boolean isGeographic(RawHeaders raw, HeaderBytes header) {
    return map != null && statedUnits(raw, header) != SegyOptions.CoordinateUnits.LENGTH;
  }

  /** Whether coordinates, taken as lengths, give most of the offsets. */
  boolean matchesOffsets(RawHeaders raw, List<HeaderBytes> headers) {
    int votes = 0;
    for (HeaderBytes header : headers) {
      double offset = Math.abs(raw.scaled(header, HeaderKey.OFFSET, 1));
      int by = scalarOf(raw, header);
      double distance =
          Math.hypot(
              raw.scaled(header, HeaderKey.GX, by) - raw.scaled(header, HeaderKey.SX, by),
              raw.scaled(header, HeaderKey.GY, by) - raw.scaled(header, HeaderKey.SY, by));
      if (offset > 1) {
        votes += Math.abs(distance - offset) <= 0.5 + 0.05 * offset ? 1 : -1;
      }
    }
    return votes > 0;
  }

  /** A coordinate in metres. */
  double get(RawHeaders raw, HeaderBytes header, HeaderKey key, SegyOptions.Units length) {
    int by = scalarOf(raw, header);
    if (map == null || !isGeographic(raw, header)) {
      return raw.scaled(header, key, by) * length.metres;
    }
    int index = SegyKeys.COORDINATES.indexOf(key);
    SegyOptions.CoordinateUnits angle = statedUnits(raw, header);
    double longitude = angle.degrees(raw.scaled(header, SegyKeys.COORDINATES.get(index & ~1), by));
    double latitude = angle.degrees(raw.scaled(header, SegyKeys.COORDINATES.get(index | 1), by));
    if (longitude == 0 && latitude == 0) {
      return 0;
    }
    return index % 2 == 0 ? map.x(longitude, latitude) : map.y(longitude, latitude);
  }
}
