package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;

/** The options that only RSF has. */
final class RsfOptions {
  /** What the second axis measures. */
  enum Meaning {
    OFFSET,
    HALF_OFFSET,
    MIDPOINT,
    TRACE
  }

  private static final Type<String> UNIT =
      Types.text().where("m, km, ft or kft", unit -> RsfAxis.metresIn(unit).isPresent());

  static final Parameter<String> UNITS =
      Parameter.optional(
          "units", UNIT, "The unit of axis 2 (m, km, ft or kft), where unit2 is absent or wrong.");
  static final Parameter<Meaning> AXIS2 =
      Parameter.optional(
          "axis2",
          Types.choice(Meaning.class),
          "What axis 2 measures; otherwise as label2 says, or the offset.");
  static final Parameter<Optional<Path>> HEAD =
      Parameter.optional(
          "head",
          Type.of(
              "path | none",
              Types.path().schema(),
              (value, scope) ->
                  value.asText().equalsIgnoreCase("none")
                      ? Optional.empty()
                      : Optional.of(Types.path().parse(value, scope))),
          "The dataset of trace headers, as sfsegyread's tfile, in place of the one that head= names.");
  static final Parameter<Path> OFFSETS =
      Parameter.optional(
          "offsets", Types.path(), "A dataset of uneven offsets, for one gather or for all.");
  static final Parameter<String> OUTPUT_UNITS =
      Parameter.optional(
          "units", UNIT, "The unit of distances on the axes; otherwise the input's, or m.");

  private RsfOptions() {}

  /** The byte order that "native" stands for. */
  static ByteOrder nativeOrder(Settings settings) {
    return settings.find(SegyOptions.BYTE_ORDER).orElse(ByteOrder.nativeOrder());
  }
}
