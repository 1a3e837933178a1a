package org.dipflow.io.segy;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dipflow.spi.data.FieldType;

/** SEG-Y's scalars: a positive one multiplies, a negative one divides, and 0 is 1. */
final class HeaderScalars {
  private HeaderScalars() {}

  static boolean isLegal(int scalar) {
    return switch (Math.abs(scalar)) {
      case 0, 1, 10, 100, 1000, 10000 -> true;
      default -> false;
    };
  }

  static double apply(int scalar, double stored) {
    return scalar < 0 ? stored / -scalar : stored * Math.max(1, scalar);
  }

  static double remove(int scalar, double value) {
    return scalar < 0 ? value * -scalar : value / Math.max(1, scalar);
  }

  /** Whether all values are within a type's range under a scalar. */
  static boolean fit(int scalar, FieldType type, double[] values) {
    for (double value : values) {
      if (!HeaderBytes.fits(type, remove(scalar, value))) {
        return false;
      }
    }
    return true;
  }

  /** Whether all values are whole numbers under a scalar, to a thousandth of the finest step. */
  static boolean areWhole(int scalar, double[] values) {
    for (double value : values) {
      if (Math.abs(apply(scalar, Math.rint(remove(scalar, value))) - value)
          > 1e-7 * (1 + Math.min(Math.abs(value), 400))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The first scalar, from the usual one to the finest, that holds the values exactly; failing that
   * the finest under which they fit.
   *
   * @param precise those of the values whose precision matters
   */
  static OptionalInt choose(int usual, FieldType type, double[] values, double[] precise) {
    for (int scalar : new int[] {usual, 1, -10, -100, -1000, -10000}) {
      if (fit(scalar, type, values) && areWhole(scalar, precise)) {
        return OptionalInt.of(scalar);
      }
    }
    return IntStream.of(-10000, -1000, -100, -10, 1, 10, 100, 1000, 10000)
        .filter(scalar -> fit(scalar, type, values))
        .findFirst();
  }
}
