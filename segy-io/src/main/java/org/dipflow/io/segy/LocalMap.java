package org.dipflow.io.segy;

/**
 * The plane that touches the WGS 84 ellipsoid at a reference point. Distances within 100 km of that
 * point are right to about one part in 10,000.
 *
 * @param longitude of the reference, in degrees
 * @param latitude of the reference, in degrees
 */
record LocalMap(double longitude, double latitude) {
  private static final double RADIUS = 6378137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  // No real position may come out as (0, 0), which means "none".
  private static final double FALSE_ORIGIN = 500_000;

  /** The map about the nearest whole degrees, which neighbouring files are likely to share. */
  static LocalMap near(double longitude, double latitude) {
    return new LocalMap(Math.rint(longitude), Math.rint(latitude));
  }

  /** Metres east. */
  double x(double lon, double lat) {
    return FALSE_ORIGIN + fromAxis(lat) * sin(lon - longitude);
  }

  /** Metres north. */
  double y(double lon, double lat) {
    double outward = fromAxis(lat) * cos(lon - longitude) - fromAxis(latitude);
    return FALSE_ORIGIN
        + cos(latitude) * (fromEquator(lat) - fromEquator(latitude))
        - sin(latitude) * outward;
  }

  private static double fromAxis(double lat) {
    return normal(lat) * cos(lat);
  }

  private static double fromEquator(double lat) {
    return normal(lat) * (1 - ECCENTRICITY_SQUARED) * sin(lat);
  }

  private static double normal(double lat) {
    double sine = sin(lat);
    return RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  }

  // StrictMath gives the same bits before and after compilation.
  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees));
  }
}
