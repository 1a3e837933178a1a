package org.dipflow.plugin.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/**
 * A wavenumber as the user gave it.
 *
 * @param value in cycles a metre, or in cycles a trace
 */
public record Wavenumber(double value, boolean isPerTrace) {
  private static final Pattern PER_TRACE =
      Pattern.compile("(.*?)\\s*(?:cycles?| 1)?\\s*/\\s*(?:trace|tr)", Pattern.CASE_INSENSITIVE);

  /** A wavenumber of either sign; a bare number is in cycles a metre. */
  public static Type<Wavenumber> type() {
    Type<Double> metric = Types.quantity(Dimension.WAVENUMBER);
    return Type.of(
        "wavenumber (/m, /km, /trace)",
        metric.schema(),
        (value, scope) -> {
          Matcher perTrace = PER_TRACE.matcher(value.asText().strip());
          return perTrace.matches()
              ? new Wavenumber(Types.number().parse(Value.of(perTrace.group(1)), scope), true)
              : new Wavenumber(metric.parse(value, scope), false);
        });
  }

  /**
   * Cycles from one trace to the next; 0.5 is the Nyquist wavenumber.
   *
   * @throws UsageException if this is in metres and the geometry is not
   */
  public double perTrace(Geometry geometry) {
    if (!isPerTrace && !geometry.isMetric() && value != 0) {
      throw new UsageException(
          Dimension.WAVENUMBER.format(value)
              + " needs a trace spacing, and the headers give none; add one, as in"
              + " 'spacing: 25 m', or give cycles a trace instead, as in '0.2 /trace'");
    }
    return isPerTrace ? value : value * geometry.spacing();
  }
}
