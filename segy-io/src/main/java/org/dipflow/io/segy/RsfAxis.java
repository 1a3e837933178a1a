package org.dipflow.io.segy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.dipflow.spi.param.Dimension;

/**
 * One axis of an RSF array.
 *
 * @param step 0 if the header has none
 * @param label empty if the header has none; {@code unit} likewise
 */
record RsfAxis(long length, double origin, double step, String label, String unit) {
  /** The most axes of an array. */
  static final int MOST = 9;

  /** The most elements of an array; times 8 bytes, they still fit a long. */
  private static final double MAX_ELEMENTS = 1e17;

  /** An axis that only counts. */
  static RsfAxis counting(long length, String label) {
    return new RsfAxis(length, 0, 1, label, "");
  }

  /** A header's axes: at least two, and as many more as it states. */
  static List<RsfAxis> of(RsfHeader header) {
    if (header.text("n1").isEmpty()) {
      throw header.fault("the header has no n1=, the number of samples in a trace");
    }
    List<RsfAxis> axes = new ArrayList<>();
    int stated = 2;
    double elements = 1;
    for (int i = 1; i <= MOST; i++) {
      double length = header.number("n" + i).orElse(1.0);
      elements *= length;
      if (length < 1 || length != Math.rint(length) || elements > MAX_ELEMENTS) {
        throw header.fault(
            "n"
                + i
                + "="
                + RsfHeader.excerpt(header.text("n" + i).orElseThrow())
                + (length == 0 ? " leaves no samples" : " is no length that an axis can have"));
      }
      stated = header.text("n" + i).isPresent() ? Math.max(stated, i) : stated;
      axes.add(
          new RsfAxis(
              (long) length,
              header.number("o" + i).orElse(0.0),
              header.number("d" + i).orElse(0.0),
              header.text("label" + i).orElse(""),
              header.text("unit" + i).orElse("").strip()));
    }
    return List.copyOf(axes.subList(0, stated));
  }

  /** The number of runs along the first axis. */
  static long rows(List<RsfAxis> axes) {
    return axes.stream().skip(1).mapToLong(RsfAxis::length).reduce(1, (a, b) -> a * b);
  }

  /** The metres in a unit, if it is one of length. */
  static OptionalDouble metresIn(String unit) {
    String name =
        unit.toLowerCase(Locale.ROOT)
            .replaceAll("met(er|re)s?$", "m")
            .replaceAll("f(oo|ee)t$", "ft")
            .replace("kilo", "k");
    return name.equals("kft") ? OptionalDouble.of(304.8) : Dimension.LENGTH.sizeOf(name);
  }

  /** Whether the axis gives distances. */
  boolean isLength() {
    return metresIn(unit).isPresent() && (step != 0 || length == 1);
  }

  /** The metres at an index of an axis that {@link #isLength}, free of the last bits' noise. */
  double metresAt(long index) {
    return Math.rint(at(index) * metresIn(unit).orElseThrow() * 1e8) / 1e8;
  }

  double at(long index) {
    return origin + index * step;
  }

  /** Whether a regular expression occurs in the label, in any letter case. */
  boolean says(String words) {
    return Pattern.compile(words, Pattern.CASE_INSENSITIVE).matcher(label).find();
  }

  /** The same numbers, in another unit. */
  RsfAxis withUnit(String other) {
    return new RsfAxis(length, origin, step, label, other);
  }

  /** The same distances in another unit of length. Other axes stay as they are. */
  RsfAxis convertedTo(String other) {
    if (!isLength()) {
      return this;
    }
    double factor = metresIn(unit).orElseThrow() / metresIn(other).orElseThrow();
    return new RsfAxis(length, origin * factor, step * factor, label, other);
  }

  /** The lines of a header, for the axis of a number. */
  String entries(int number) {
    return "\tn"
        + number
        + "="
        + length
        + "\n"
        + (step == 0 && origin == 0 ? "" : RsfHeader.entry("o" + number, origin))
        + (step == 0 ? "" : RsfHeader.entry("d" + number, step))
        + (label.isEmpty() ? "" : RsfHeader.entry("label" + number, label))
        + (unit.isEmpty() ? "" : RsfHeader.entry("unit" + number, unit));
  }

  @Override
  public String toString() {
    String numbers =
        step == 0
            ? ""
            : " from " + Dimension.NUMBER.format(origin) + " by " + Dimension.NUMBER.format(step);
    return ((label.isEmpty() ? "" : label + ", ") + length + numbers + " " + unit).strip();
  }
}
