package org.dipflow.app.waves;

/** A wavenumber or a slowness. It points the way in which the wave travels. */
public record WaveVector(double x, double y) {
  WaveVector plus(WaveVector other) {
    return new WaveVector(x + other.x, y + other.y);
  }

  /** The same direction, at a multiple of the length. */
  public WaveVector times(double factor) {
    return new WaveVector(x * factor, y * factor);
  }

  /** The magnitude. */
  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** Where the wave comes from, in degrees from y (north) towards x (east). */
  public double backAzimuth() {
    return (Math.toDegrees(Math.atan2(x, y)) + 180) % 360;
  }
}
