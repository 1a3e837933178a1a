package org.dipflow.plugin.basic;

import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Scope;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** Parses a single value of a header key, in the units that suit the key. */
final class HeaderValues {
  private HeaderValues() {}

  static double parse(HeaderKey key, String text, Scope scope) {
    var value = new Value.Text(text.strip());
    return switch (key.quantity()) {
      case NUMBER -> Types.number().parse(value, scope);
      case DISTANCE, COORDINATE, ELEVATION -> Types.quantity(Dimension.LENGTH).parse(value, scope);
      case TIME -> time(value, scope);
    };
  }

  private static double time(Value.Text value, Scope scope) {
    double time = Types.quantity(Dimension.TIME).parse(value, scope);
    // Other tools count header times in ms, so doubt a bare number as strictly as a window's.
    return time == 0
        ? 0
        : Math.copySign(
            Types.duration().parse(new Value.Text(value.text().replaceFirst("^[-−]", "")), scope),
            time);
  }
}
