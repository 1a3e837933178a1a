package org.dipflow.app.scan;

/** A wavenumber or a slowness. It points the way in which the wave travels. */
record WaveVector(double x, double y) {
  WaveVector plus(WaveVector other) {
    return new WaveVector(x + other.x, y + other.y);
  }

  WaveVector times(double factor) {
    return new WaveVector(x * factor, y * factor);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** Where the wave comes from, in degrees from y (north) towards x (east). */
  double backAzimuth() {
    return (Math.toDegrees(Math.atan2(x, y)) + 180) % 360;
  }
}
