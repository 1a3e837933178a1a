package org.dipflow.spi.param;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a quantity measures, with the units in which users write it. */
public enum Dimension {
  NUMBER("a number", ""),
  TIME(
      "a time",
      "s=1 ms=1e-3 us=1e-6 ns=1e-9 ps=1e-12 sec=1 msec=1e-3 second=1 seconds=1 milliseconds=1e-3"),
  FREQUENCY("a frequency", "Hz=1 kHz=1e3 MHz=1e6 GHz=1e9 mHz=1e-3"),
  LENGTH("a length", "m=1 km=1e3 cm=1e-2 mm=1e-3 ft=0.3048 feet=0.3048 metres=1 meters=1"),
  VELOCITY(
      "a velocity",
      "m/s=1 km/s=1e3 ft/s=0.3048 kft/s=304.8 m/ms=1e3 ft/ms=304.8 m/us=1e6 m/ns=1e9 cm/ns=1e7 m/sec=1 ft/sec=0.3048"),
  SLOWNESS(
      "a slowness",
      "s/m=1 ms/m=1e-3 s/km=1e-3 us/m=1e-6 ms/km=1e-6 ns/m=1e-9 s/ft=3.280839895013123 ms/ft=3.280839895013123e-3 us/ft=3.280839895013123e-6"),
  /** Seconds a trace. */
  DIP("a dip", "s/trace=1 ms/trace=1e-3 us/trace=1e-6 ns/trace=1e-9 ps/trace=1e-12 ms/tr=1e-3"),
  /** Cycles a metre. */
  WAVENUMBER(
      "a wavenumber",
      "/m=1 /km=1e-3 /ft=3.280839895013123 cycles/m=1 cycles/km=1e-3 cycles/ft=3.280839895013123"),
  /** Degrees, the one unit that is not SI. */
  ANGLE("an angle", "deg=1 rad=57.29577951308232 degrees=1 °=1");

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable, and keeps its order.
  private final Map<String, Double> units;

  Dimension(String noun, String units) {
    this.noun = noun;
    Map<String, Double> sizes = new LinkedHashMap<>();
    for (String unit : units.isEmpty() ? new String[0] : units.split(" ", -1)) {
      int mark = unit.indexOf('=');
      sizes.put(unit.substring(0, mark), Double.parseDouble(unit.substring(mark + 1)));
    }
    this.units = Collections.unmodifiableMap(sizes);
  }

  /** The dimension that a unit belongs to. */
  static Optional<Dimension> of(String unit) {
    return Stream.of(values()).filter(each -> each.sizeOf(unit).isPresent()).findFirst();
  }

  String noun() {
    return noun;
  }

  /** Each unit's size, the base unit first. */
  Map<String, Double> units() {
    return units;
  }

  /**
   * The size in base units of a unit, if it is one of this dimension. Letter case counts only where
   * it tells units apart, as mHz from MHz.
   */
  public OptionalDouble sizeOf(String unit) {
    String plain =
        unit.replace('µ', 'u')
            .replace('μ', 'u')
            .replace(" ", "")
            .substring(unit.startsWith("1/") ? 1 : 0);
    Double exact = units.get(plain);
    return exact != null
        ? OptionalDouble.of(exact)
        : units.entrySet().stream()
            .filter(each -> each.getKey().equalsIgnoreCase(plain))
            .mapToDouble(Map.Entry::getValue)
            .findFirst();
  }

  /** A value in base units as short text, such as {@code 4 ms}, that parses back to four digits. */
  public String format(double value) {
    List<String> ladder =
        switch (this) {
          case TIME -> List.of("s", "ms", "us", "ns", "ps");
          case FREQUENCY -> List.of("GHz", "MHz", "kHz", "Hz");
          case VELOCITY -> Math.abs(value) >= 1e7 ? List.of("m/ns") : List.of("m/s");
          case SLOWNESS -> List.of("ms/m");
          case DIP -> Math.abs(value) < 1e-6 ? List.of("ns/trace") : List.of("ms/trace");
          default -> units().keySet().stream().limit(1).toList();
        };
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    String unit =
        ladder.stream()
            .filter(each -> Math.abs(value) >= 0.99995 * sizeOf(each).orElseThrow())
            .findFirst()
            .orElse(
                ladder.isEmpty()
                    ? ""
                    : ladder.get(value == 0 && this == TIME ? 0 : ladder.size() - 1));
    double scaled = value / sizeOf(unit).orElse(1);
    int digits = Math.max(4, (int) Math.log10(Math.max(1, Math.abs(scaled))) + 1);
    return (new BigDecimal(scaled)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString()
            + " "
            + unit)
        .strip();
  }
}
