package org.dipflow.plugin.optimum;

/** Where the coherent noise comes from. */
sealed interface NoiseOrigin {
  /** The paper's noise: plane waves from every direction. */
  record Anywhere() implements NoiseOrigin {}

  /** Waves that spread from the source. */
  record FromSource() implements NoiseOrigin {}

  /** Plane waves from the azimuths within {@code width}/2 of {@code centre}; radians from north. */
  record Sector(double centre, double width) implements NoiseOrigin {
    /** The sector that runs clockwise between two azimuths in degrees. */
    static Sector clockwise(double from, double to) {
      double width = to - from >= 360 ? 360 : ((to - from) % 360 + 360) % 360;
      return new Sector(Math.toRadians(from + width / 2), Math.toRadians(width));
    }

    /** The angle by which an azimuth lies outside; negative inside. */
    double miss(double azimuth) {
      return Math.abs(Math.IEEEremainder(azimuth - centre, 2 * Math.PI)) - width / 2;
    }
  }
}
