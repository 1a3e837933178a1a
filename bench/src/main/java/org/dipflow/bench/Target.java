package org.dipflow.bench;

/** A bound on one figure of a row. */
record Target(Figure figure, double bound) {
  enum Figure {
    /** The rate over the baseline's, at least. */
    RATIO,
    /** The median time, at most. */
    SECONDS,
    /** The peak resident memory, at most. */
    MEGABYTES,
    NONE
  }

  static final Target NONE = new Target(Figure.NONE, 0);

  static Target ratio(double least) {
    return new Target(Figure.RATIO, least);
  }

  static Target seconds(double most) {
    return new Target(Figure.SECONDS, most);
  }

  static Target megabytes(double most) {
    return new Target(Figure.MEGABYTES, most);
  }

  /** The bound, and whether it is met. A figure that is NaN was not measured. */
  String verdict(Result result, double ratio) {
    return switch (figure) {
      case RATIO -> verdict("≥ %s ×", ratio - bound);
      case SECONDS -> verdict("≤ %s s", bound - result.median());
      case MEGABYTES -> verdict("≤ %s MB", bound - result.peakMegabytes());
      case NONE -> "";
    };
  }

  private String verdict(String format, double margin) {
    return format.formatted(Table.number(bound))
        + (Double.isNaN(margin) ? ": not measured" : margin >= 0 ? ": met" : ": **missed**");
  }
}
