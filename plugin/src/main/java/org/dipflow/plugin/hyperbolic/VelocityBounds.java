package org.dipflow.plugin.hyperbolic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.VelocityField;

/** The parameters that bound moveout velocity, which two steps share. */
final class VelocityBounds {
  static final Parameter<VelocityField> MIN =
      Parameter.optional(
          "min-velocity",
          Types.velocityField(),
          "The lowest moveout velocity kept, over zero-offset time. Default: no lower bound.");
  static final Parameter<VelocityField> MAX =
      Parameter.optional(
          "max-velocity",
          Types.velocityField(),
          "The highest moveout velocity kept, over zero-offset time. Default: no upper bound.");
  static final Parameter<Double> TAPER =
      Parameter.withDefault(
          "taper",
          Types.number(0, 1),
          HyperbolicFilter.Options.of(HyperbolicFilter.Method.CLASSIC).taper(),
          "Each cut-off fades over this fraction of its time either way, which is about half that fraction of the velocity.");

  private final Optional<VelocityField> min;
  private final Optional<VelocityField> max;
  private final double taper;

  VelocityBounds(Settings settings) {
    min = settings.find(MIN);
    max = settings.find(MAX);
    taper = settings.get(TAPER);
    // Bounds that vary along the line can be compared only at a gather.
    if (Stream.of(min, max)
        .flatMap(Optional::stream)
        .allMatch(field -> field.functions().size() == 1)) {
      at(List.of());
    }
  }

  boolean isEmpty() {
    return min.isEmpty() && max.isEmpty();
  }

  /** The zone at a gather. */
  VelocityZone at(List<Header> headers) {
    return new VelocityZone(
        min.map(field -> field.at(headers)).orElse(null),
        max.map(field -> field.at(headers)).orElse(null),
        taper,
        0,
        true);
  }
}
