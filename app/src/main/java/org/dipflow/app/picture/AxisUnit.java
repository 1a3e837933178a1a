package org.dipflow.app.picture;

import java.util.List;
import java.util.stream.Stream;
import org.dipflow.spi.param.Dimension;

/**
 * The unit in which an axis reads best.
 *
 * @param size in seconds or hertz
 */
public record AxisUnit(String name, double size) {
  /** The unit for times up to this many seconds. */
  public static AxisUnit ofTime(double largest) {
    return choose(Dimension.TIME, largest / 1.5, "s", "ms", "µs", "ns", "ps");
  }

  /** The unit for frequencies up to this many hertz. */
  public static AxisUnit ofFrequency(double largest) {
    return choose(Dimension.FREQUENCY, largest / 3, "GHz", "MHz", "kHz", "Hz");
  }

  private static AxisUnit choose(Dimension dimension, double value, String... falling) {
    List<AxisUnit> units =
        Stream.of(falling)
            .map(name -> new AxisUnit(name, dimension.sizeOf(name).orElseThrow()))
            .toList();
    return units.stream()
        .filter(unit -> unit.size <= value)
        .findFirst()
        .orElse(units.get(units.size() - 1));
  }

  /** A quantity's label, as in "Time (ms)". */
  public String label(String quantity) {
    return quantity + " (" + name + ")";
  }
}
