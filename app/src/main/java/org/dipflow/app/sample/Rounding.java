package org.dipflow.app.sample;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.dipflow.spi.param.Dimension;

/** Writes measured values with no more digits than they deserve. */
public final class Rounding {
  private Rounding() {}

  /** A value to so many significant digits. */
  public static double digits(double value, int count) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(count)).doubleValue()
        : value;
  }

  /** A quantity to three digits, with its unit. */
  public static String quantity(Dimension dimension, double value) {
    return dimension.format(digits(value, 3));
  }

  /** A share to two decimals, as in "0.93". */
  public static String share(double fraction) {
    return String.format(Locale.ROOT, "%.2f", Math.round(100 * fraction) / 100.0);
  }

  /** A share as in "93%". */
  public static String percent(double fraction) {
    return Math.round(100 * fraction) + "%";
  }
}
