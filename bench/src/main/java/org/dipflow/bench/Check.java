package org.dipflow.bench;

import java.util.Arrays;

/** A test that two results agree, on the witness gather unless it says otherwise. */
@FunctionalInterface
interface Check {
  /** What was found, and whether it is enough. */
  record Finding(String text, boolean passed) {
    /** The format takes the value. */
    static Finding atLeast(String format, double value, double least) {
      boolean passed = value >= least;
      return new Finding(
          format.formatted(Table.number(value))
              + (passed ? "" : ", and needs " + Table.number(least)),
          passed);
    }
  }

  Finding compare(Result subject, Result baseline);

  /** Every byte of every trace is the same. */
  static Check identical() {
    return (a, b) -> new Finding("same bytes", a.digest() == b.digest());
  }

  /** For the same arithmetic: the difference lies so far below the baseline. */
  static Check decibels(double least) {
    return (a, b) -> {
      double found = Metrics.decibels(a.output(), b.output());
      return Finding.atLeast(
          found == Double.POSITIVE_INFINITY ? "same samples" : "agree to %s dB", found, least);
    };
  }

  /** For one method with another scale, taper or padding. */
  static Check correlation(double least) {
    return (a, b) ->
        Finding.atLeast("correlate %s", Metrics.correlation(a.output(), b.output()), least);
  }

  /**
   * For different methods, which both keep the reflections and lose the ground roll. A result that
   * kept the ground roll would score under 0.45. Extra traces, as sutaup leaves, do not count.
   */
  static Check sameSignal(double least) {
    return (a, b) ->
        Finding.atLeast(
            "other method; correlate %s",
            Metrics.correlation(a.output(), Arrays.copyOf(b.output(), a.output().length)), least);
  }

  /**
   * For a baseline that keeps the reflections and much else: the subject's output must be in it at
   * the same strength. The figure is the least-squares gain, or its reciprocal if that is smaller.
   */
  static Check containedIn(double least) {
    return (a, b) -> {
      double gain = Metrics.dot(a.output(), b.output()) / Metrics.energy(a.output());
      return Finding.atLeast(
          "other method; holds %s of our signal", Math.min(gain, 1 / gain), least);
    };
  }

  /** On a rough case, the subject scores no more than so many decibels below the baseline. */
  static Check scoresAsWell(double slack) {
    return (a, b) -> {
      double theirs = Metrics.score(b.witness(), b.signal());
      return new Finding(
          "theirs " + Table.number(theirs) + " dB",
          Metrics.score(a.witness(), a.signal()) >= theirs - slack);
    };
  }

  /** Shows the baseline's peak memory, of which the subject may take so many times as much. */
  static Check memoryWithin(double factor) {
    return (a, b) ->
        Double.isNaN(b.peakMegabytes())
            ? new Finding("memory not measured", true)
            : new Finding(
                "that takes " + Table.number(b.peakMegabytes()) + " MB",
                a.peakMegabytes() <= factor * b.peakMegabytes());
  }
}
