package org.dipflow.spi;

import org.dipflow.spi.data.Geometry;

/**
 * Which traces a step needs together.
 *
 * <p>A gather is never cut. A stacked section or cube that is too large for one call is cut into
 * tiles, which overlap by the stepout.
 */
public final class Reach {
  /** How the traces are arranged. */
  public enum Kind {
    /** Any traces, with no geometry. */
    TRACE,
    /** A whole gather, or a whole section. */
    GATHER,
    /** An evenly spaced line. */
    LINE,
    /** Traces at their true positions, on a line or an area. */
    AREA
  }

  private final Kind kind;
  private final int stepout;

  private Reach(Kind kind, int stepout) {
    if (stepout < 0) {
      throw new IllegalArgumentException("negative stepout " + stepout);
    }
    this.kind = kind;
    this.stepout = stepout;
  }

  /** Each trace alone. They still come in batches. */
  public static Reach trace() {
    return new Reach(Kind.TRACE, 0);
  }

  /** The whole gather, at its true positions. */
  public static Reach gather() {
    return new Reach(Kind.GATHER, 0);
  }

  /**
   * One line at a time, with dead traces put into its gaps so that neighbours lie one {@link
   * Geometry#spacing} apart. An areal gather comes line by line.
   *
   * @param stepout traces on each side that have a say in an output trace
   */
  public static Reach line(int stepout) {
    return new Reach(Kind.LINE, stepout);
  }

  /**
   * Neighbours in every direction, at their true positions.
   *
   * @param stepout traces, or lines, on each side that have a say in an output trace
   */
  public static Reach area(int stepout) {
    return new Reach(Kind.AREA, stepout);
  }

  /** How the traces are arranged. */
  public Kind kind() {
    return kind;
  }

  /** Traces needed on each side. */
  public int stepout() {
    return stepout;
  }
}
