package org.dipflow.app.picture;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/**
 * An axis as it is drawn.
 *
 * @param from the value at its left or lower end
 * @param to the value at its right or upper end; less than {@code from} if it is reversed
 */
public record AxisScale(String label, double from, double to, Marks marks) {
  /** A labelled place on an axis. */
  public record Tick(double value, String text) {}

  /** Chooses an axis's ticks. */
  @FunctionalInterface
  public interface Marks {
    /** At most {@code most} ticks between two values. */
    List<Tick> between(double low, double high, int most);
  }

  /** An axis with round ticks. One of no length is widened. */
  public static AxisScale of(String label, double from, double to) {
    if (Math.abs(to - from) <= 1e-12 * Math.abs(from)) {
      double margin = from == 0 ? 1 : 0.1 * Math.abs(from);
      return new AxisScale(label, from - margin, from + margin, AxisScale::round);
    }
    return new AxisScale(label, from, to, AxisScale::round);
  }

  /** An axis that ends half a cell beyond the centres of the first and last of its cells. */
  public static AxisScale ofCells(String label, double first, double last, int count) {
    double half = count > 1 ? (last - first) / (count - 1) / 2 : 0;
    return of(label, first - half, last + half);
  }

  /** The same axis, running the other way. */
  public AxisScale reverse() {
    return new AxisScale(label, to, from, marks);
  }

  /** The same axis with other ticks. */
  public AxisScale marked(Marks others) {
    return new AxisScale(label, from, to, others);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double fraction(double value) {
    return (value - from) / (to - from);
  }

  /** As many ticks as can be read on an axis of this many pixels. */
  public List<Tick> ticks(double pixels, boolean horizontal) {
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    int most = (int) Math.max(3, Math.min(14, pixels / (horizontal ? 48 : 36)));
    while (true) {
      List<Tick> ticks = marks.between(low, high, most--);
      int letters = ticks.stream().mapToInt(tick -> tick.text().length()).max().orElse(0);
      double gap = pixels;
      for (int i = 1; i < ticks.size(); i++) {
        double step = Math.abs(ticks.get(i).value() - ticks.get(i - 1).value());
        gap = Math.min(gap, pixels * step / (high - low));
      }
      if (most < 1 || gap >= (horizontal ? 8 * letters + 10 : 16)) {
        return ticks;
      }
    }
  }

  /**
   * Ticks at the multiples of 1, 2 or 5 times a power of ten; of 4 where 5 would leave only one.
   */
  public static List<Tick> round(double low, double high, int most) {
    int exponent = (int) Math.floor(Math.log10((high - low) / (most + 1)));
    for (int i = 0; ; i++) {
      var step =
          BigDecimal.valueOf(List.of(1, 2, 5).get(i % 3)).scaleByPowerOfTen(exponent + i / 3);
      List<Tick> ticks = multiples(step, low, high);
      if (ticks.size() <= most) {
        // A lone tick gives no scale, and a step of 4 may fit where one of 5 does not.
        if (ticks.size() < 2 && i % 3 == 2) {
          List<Tick> closer =
              multiples(BigDecimal.valueOf(4).scaleByPowerOfTen(exponent + i / 3), low, high);
          return closer.size() >= 2 && closer.size() <= most ? closer : ticks;
        }
        return ticks;
      }
    }
  }

  private static List<Tick> multiples(BigDecimal step, double low, double high) {
    long first = (long) Math.ceil(low / step.doubleValue() - 1e-6);
    long last = (long) Math.floor(high / step.doubleValue() + 1e-6);
    boolean plain = step.scale() <= 4 && step.scale() >= -5;
    return LongStream.rangeClosed(first, last)
        .mapToObj(n -> step.multiply(BigDecimal.valueOf(n)))
        .map(value -> new Tick(value.doubleValue(), text(value, plain)))
        .toList();
  }

  /** Round ticks at whole numbers only. */
  public static List<Tick> whole(double low, double high, int most) {
    return round(low, high, Math.min(most, (int) (Math.floor(high) - Math.ceil(low)) + 1)).stream()
        .filter(tick -> tick.value() == Math.rint(tick.value()))
        .map(tick -> new Tick(tick.value(), text(BigDecimal.valueOf((long) tick.value()), true)))
        .toList();
  }

  private static String text(BigDecimal value, boolean plain) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    String text =
        plain || exponent == 0
            ? value.toPlainString()
            : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return (value.signum() == 0 && !plain ? "0" : text).replace('-', '−');
  }
}
