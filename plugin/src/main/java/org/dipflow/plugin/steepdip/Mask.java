package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Where a prediction-error filter has free coefficients, relative to its fixed 1. Lags are in
 * samples, and positive towards earlier times.
 */
public final class Mask {
  /** The most coefficients. The cost of a fit grows with their cube. */
  static final int MAX_COEFFICIENTS = 1500;

  /** The outline of a cone. */
  public enum Shape {
    /** Widens up to the longest lag. */
    TRIANGLE,
    /** Narrows again towards the longest lag. */
    DIAMOND,
    /** Half a triangle. In each window it turns to the side that predicts better. */
    ONE_SIDED
  }

  private final List<TapStrip> strips;
  private final boolean turns;

  private Mask(List<TapStrip> strips, boolean turns) {
    int taps = TapStrip.taps(strips);
    if (taps == 0 || taps > MAX_COEFFICIENTS) {
      throw new IllegalArgumentException(
          "the filter has " + taps + " coefficients, and may have 1 to " + MAX_COEFFICIENTS);
    }
    this.strips = List.copyOf(strips);
    this.turns = turns;
  }

  /**
   * The cone max(gap, |x|·dip) ≤ lag ≤ length, which can predict only events steeper than the dip.
   *
   * @param dip in samples a trace
   * @param gap the shortest lag, from 1
   * @param width an odd number of traces
   * @throws IllegalArgumentException if that gives no coefficient, or more than 1500
   */
  public static Mask cone(Shape shape, double dip, int gap, int length, int width) {
    return cone(shape, dip, gap, length, width, 0, 1);
  }

  /** The same over an odd number of lines, with {@code crossDip} samples from one to the next. */
  static Mask cone(
      Shape shape, double dip, int gap, int length, int width, double crossDip, int lines) {
    if (gap < 1 || !(dip >= 0)) {
      throw new IllegalArgumentException("a gap of " + gap + " and a dip of " + dip);
    }
    List<TapStrip> strips = new ArrayList<>();
    for (int line = -lines / 2; line <= lines / 2; line++) {
      for (int x = -width / 2; x <= (shape == Shape.ONE_SIDED ? 0 : width / 2); x++) {
        int delay = delay(x * dip, line * crossDip);
        int longest = shape == Shape.DIAMOND ? length - delay : length;
        int shortest = Math.max(gap, delay);
        if (shortest <= longest) {
          strips.add(new TapStrip(line, x, longest, longest - shortest + 1));
        }
      }
    }
    return new Mask(strips, shape == Shape.ONE_SIDED);
  }

  /** The least whole lag on or inside the cone, forgiving rounding. */
  static int delay(double along, double across) {
    return (int) Math.ceil(Math.hypot(along, across) - 1e-6);
  }

  /**
   * Reads a drawing: time runs down and position to the right; {@code 1} is the output, {@code x} a
   * free coefficient and {@code .} none. Spaces mean nothing.
   *
   * @throws IllegalArgumentException saying what is wrong with it
   */
  public static Mask parse(List<String> drawing) {
    List<String> rows =
        drawing.stream()
            .map(row -> row.replaceAll("\\s", "").replace('X', 'x'))
            .filter(row -> !row.isEmpty())
            .toList();
    for (int r = 0; r < rows.size(); r++) {
      String row = rows.get(r);
      if (!row.matches("[x.1]+") || row.length() != rows.get(0).length()) {
        throw new IllegalArgumentException(
            "row " + (r + 1) + " is '" + row + "'; draw rows of equal length with x, . and 1");
      }
    }
    String all = String.join("", rows);
    int one = all.indexOf('1');
    if (one < 0 || one != all.lastIndexOf('1')) {
      throw new IllegalArgumentException("draw exactly one 1, for the output sample");
    }
    int width = rows.get(0).length();
    List<TapStrip> strips = new ArrayList<>();
    for (int x = 0; x < width; x++) {
      int run = 0;
      for (int r = 0; r <= rows.size(); r++) {
        if (r < rows.size() && rows.get(r).charAt(x) == 'x') {
          run++;
        } else if (run > 0) {
          strips.add(new TapStrip(0, x - one % width, one / width - r + run, run));
          run = 0;
        }
      }
    }
    return new Mask(strips, false);
  }

  /** The number of free coefficients. */
  public int size() {
    return TapStrip.taps(strips);
  }

  /** The rows that {@link #parse} reads. */
  public List<String> draw() {
    return draw(0);
  }

  /** The part that lies on one line. */
  List<String> draw(int line) {
    int half = halfWidth();
    int latest = Math.min(0, strips.stream().mapToInt(TapStrip::lastLag).min().orElse(0));
    int earliest = Math.max(0, strips.stream().mapToInt(TapStrip::lag).max().orElse(0));
    List<String> rows = new ArrayList<>();
    for (int lag = earliest; lag >= latest; lag--) {
      var row = new StringJoiner(" ");
      for (int x = -half; x <= half; x++) {
        row.add(line == 0 && x == 0 && lag == 0 ? "1" : holds(line, x, lag) ? "x" : ".");
      }
      rows.add(row.toString());
    }
    return rows;
  }

  boolean holds(int line, int trace, int lag) {
    return strips.stream()
        .anyMatch(
            s -> s.line() == line && s.trace() == trace && s.lastLag() <= lag && lag <= s.lag());
  }

  List<TapStrip> strips() {
    return strips;
  }

  /** The taps to choose from in each window. */
  List<List<TapStrip>> choices() {
    List<TapStrip> mirrored =
        strips.stream().map(s -> new TapStrip(s.line(), -s.trace(), s.lag(), s.count())).toList();
    return turns ? List.of(strips, mirrored) : List.of(strips);
  }

  /** Traces to the farthest tap. */
  int halfWidth() {
    return strips.stream().mapToInt(s -> Math.abs(s.trace())).max().orElse(0);
  }

  /** Lines to the farthest tap. */
  int halfLines() {
    return strips.stream().mapToInt(s -> Math.abs(s.line())).max().orElse(0);
  }

  /** Samples to the farthest tap. */
  int length() {
    return strips.stream().mapToInt(s -> Math.max(s.lag(), -s.lastLag())).max().orElse(0);
  }

  /**
   * Samples to the nearest tap, on the traces so far from the output's; past the length if none.
   */
  int gap(int line, int trace) {
    return strips.stream()
        .filter(s -> Math.abs(s.line()) == Math.abs(line) && Math.abs(s.trace()) == Math.abs(trace))
        .mapToInt(s -> Math.max(0, Math.max(s.lastLag(), -s.lag())))
        .min()
        .orElse(length() + 1);
  }
}
