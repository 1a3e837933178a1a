package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** The overrides of reading and the options of writing. */
final class SegyOptions {
  /** A byte order as users name it. */
  enum Endian {
    BIG,
    LITTLE;

    ByteOrder order() {
      return this == BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    static String describe(ByteOrder order) {
      return order.equals(ByteOrder.BIG_ENDIAN) ? "big-endian" : "little-endian";
    }
  }

  /** A unit of distance. */
  enum Units {
    METRES(1),
    FEET(0.3048);

    final double metres;

    Units(double metres) {
      this.metres = metres;
    }
  }

  /** What coordinates measure, in the order of SEG-Y's codes 1 to 4. */
  enum CoordinateUnits {
    LENGTH,
    ARC_SECONDS,
    DEGREES,
    DMS;

    static CoordinateUnits of(int code) {
      return switch (code) {
        case 2 -> ARC_SECONDS;
        case 3 -> DEGREES;
        case 4 -> DMS;
        default -> LENGTH;
      };
    }

    int code() {
      return switch (this) {
        case LENGTH -> 1;
        case ARC_SECONDS -> 2;
        case DEGREES -> 3;
        case DMS -> 4;
      };
    }

    double degrees(double value) {
      if (this != DMS) {
        return this == ARC_SECONDS ? value / 3600 : value;
      }
      double packed = Math.abs(value);
      double minutes = Math.floor(packed / 100) % 100;
      return Math.copySign(Math.floor(packed / 1e4) + minutes / 60 + packed % 100 / 3600, value);
    }
  }

  /** What to do with a file that ends within a trace. */
  enum Truncated {
    REFUSE,
    KEEP
  }

  /** What to do with traces of unequal length. */
  enum Lengths {
    REFUSE,
    PAD
  }

  private static final Type<ByteOrder> ORDER =
      spelled(
              Types.choice(Endian.class),
              Map.of("big-endian", "big", "msb", "big", "little-endian", "little", "lsb", "little"))
          .map(Endian::order);
  private static final Type<SampleFormat> FORMAT =
      spelled(Types.choice(SampleFormat.class), SampleFormat.aliases());

  static final Parameter<ByteOrder> BYTE_ORDER =
      Parameter.optional("byte-order", ORDER, "The byte order; otherwise found from the content.");
  static final Parameter<ByteOrder> SAMPLE_BYTE_ORDER =
      Parameter.optional(
          "sample-byte-order",
          ORDER,
          "The byte order of SU samples, where it is not that of the headers.");
  static final Parameter<Boolean> SWAPPED_TAIL =
      Parameter.optional(
          "swapped-tail",
          Types.bool(),
          "Whether SU header bytes 181-200 are in the other byte order, as segyread leaves them.");
  static final Parameter<SampleFormat> SAMPLE_FORMAT =
      Parameter.optional(
          "sample-format",
          FORMAT,
          "How SEG-Y samples are stored, by name or code, where the binary header is wrong.");
  static final Parameter<Double> INTERVAL =
      Parameter.optional(
          "interval",
          Types.quantity(Dimension.TIME)
              .where("from 0.001 ps to 1000 s", time -> time >= 1e-15 && time <= 1000),
          "The sample interval, where the headers have none or a wrong one.");
  static final Parameter<Integer> SAMPLES =
      Parameter.optional(
          "samples",
          Types.integer(1, TraceEncoding.MAX_SAMPLES),
          "The samples in each trace, where the headers have no count or a wrong one.");
  static final Parameter<Units> UNITS =
      Parameter.optional(
          "units",
          spelled(
              Types.choice(Units.class), Map.of("m", "metres", "meters", "metres", "ft", "feet")),
          "The unit of offsets, coordinates and elevations; otherwise as stated, or metres.");
  static final Parameter<CoordinateUnits> COORDINATE_UNITS =
      Parameter.optional(
          "coordinate-units",
          Types.choice(CoordinateUnits.class),
          "What coordinates measure, in place of header counit.");
  static final Parameter<Integer> SCALAR =
      Parameter.optional(
          "scalar",
          Types.integer(Short.MIN_VALUE, Short.MAX_VALUE),
          "The coordinate scalar, in place of header scalco: -100 divides by 100.");
  static final Parameter<Integer> TIME_SCALAR =
      Parameter.optional(
          "time-scalar",
          Types.integer(Short.MIN_VALUE, Short.MAX_VALUE),
          "The scalar of the delay, statics and mutes, in place of bytes 215-216.");
  static final Parameter<Boolean> WEIGHTS =
      Parameter.optional(
          "weights",
          Types.bool(),
          "Whether SEG-Y samples are scaled by 2^-trwf; otherwise only integers are.");
  static final Parameter<Map<HeaderKey, HeaderKey>> HEADERS =
      Parameter.optional(
          "headers",
          Types.map(
              Types.headerKey()
                  .where(
                      "neither ns nor dt",
                      key -> !key.equals(SegyKeys.NS) && !key.equals(SegyKeys.DT)),
              Types.headerKey().where("a position such as 9:int32", key -> !key.isCustom())),
          "Keys that lie at other bytes or have another type, as {iline: \"9:int32\"}.");
  static final Parameter<Truncated> TRUNCATED =
      Parameter.withDefault(
          "truncated",
          Types.choice(Truncated.class),
          "refuse",
          "Whether to keep the whole traces of a file that is cut off.");
  static final Parameter<Lengths> LENGTHS =
      Parameter.withDefault(
          "lengths",
          Types.choice(Lengths.class),
          "refuse",
          "Whether to pad traces of unequal length with zeros.");

  static final Parameter<ByteOrder> OUTPUT_ORDER =
      Parameter.optional("byte-order", ORDER, "The byte order; otherwise the input's, or big.");
  static final Parameter<SampleFormat> OUTPUT_FORMAT =
      Parameter.optional(
          "sample-format",
          FORMAT,
          "How SEG-Y samples are stored; otherwise as in the input, but filtered integers as ieee.");

  private SegyOptions() {}

  /** A choice that also takes other spellings. */
  private static <T> Type<T> spelled(Type<T> choice, Map<String, String> aliases) {
    return Type.of(
        choice.description(),
        Map.of("type", List.of("string", "integer")),
        (value, scope) -> {
          String name = aliases.get(value.asText().strip().toLowerCase(Locale.ROOT));
          return choice.parse(name == null ? value : Value.of(name), scope);
        });
  }
}
