package org.dipflow.io.javaseis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/**
 * Reads and sets header keys in the records of one layout.
 *
 * <p>A key may have several fields, such as SOU_XD and SOU_X: the most precise one that is not 0 is
 * read, and all are set. Where a ProMAX field cannot hold what SEG-Y can, the fields named here
 * hold the rest. They are 0 in the usual case, and are ignored once another program has changed the
 * ProMAX field.
 */
final class HeaderMap {
  /**
   * SEG-Y's trace identification code, where TRC_TYPE does not imply it, plus {@link #TRID_BIAS}.
   */
  static final String EXACT_TRID = "SGY_TRID";

  /** 1 where SEG-Y's {@code nhs} is 0. TR_FOLD is a weight in a stack, so it is 1 there. */
  static final String NO_FOLD = "NO_FOLD";

  /** How much later than the time axis a trace starts, in milliseconds. */
  static final String SHIFT = "T0_SHIFT";

  /** Ends the label of a DOUBLE that holds a value which is too fine or too large for its field. */
  static final String EXACT = "_DBL";

  private static final int TRID_BIAS = 100_000;
  private static final HeaderKey NS = HeaderKey.parse("ns");
  static final HeaderKey DT = HeaderKey.parse("dt");

  private final Map<HeaderKey, List<HeaderField>> byKey = new LinkedHashMap<>();
  private final Map<String, HeaderField> byLabel = new HashMap<>();
  private final Map<HeaderKey, HeaderField> exact = new HashMap<>();
  private final TimeAxis time;
  private final DistanceUnit unit;

  HeaderMap(List<HeaderField> fields, TimeAxis time, DistanceUnit unit) {
    this.time = time;
    this.unit = unit;
    List<HeaderField> numbers = fields.stream().filter(HeaderField::isNumber).toList();
    numbers.forEach(field -> byLabel.putIfAbsent(field.label().toUpperCase(Locale.ROOT), field));
    for (HeaderField field : numbers) {
      String label = field.label().toUpperCase(Locale.ROOT);
      Optional<HeaderKey> rounded =
          label.endsWith(EXACT)
              ? keyOf(label.substring(0, label.length() - EXACT.length()))
                  .filter(key -> !key.isCustom())
              : Optional.empty();
      if (rounded.isPresent()) {
        exact.put(rounded.get(), field);
      } else if (!List.of(EXACT_TRID, NO_FOLD, SHIFT).contains(label)) {
        keyOf(label)
            .ifPresent(key -> byKey.computeIfAbsent(key, k -> new ArrayList<>()).add(field));
      }
    }
    byKey.forEach(
        (key, bound) ->
            bound.sort(
                Comparator.comparing(
                        (HeaderField field) -> field.kind() != HeaderField.ElementType.DOUBLE)
                    .thenComparing(field -> !key.aliases().contains(field.label()))));
  }

  /** The key of a label, if a flow could name it. */
  static Optional<HeaderKey> keyOf(String label) {
    return label.matches("(?i)(?!bytes?[_-]?\\d+$)[a-z_][\\w.-]*")
        ? Optional.of(HeaderKey.parse(label))
        : Optional.empty();
  }

  /** Whether a key follows from the time axis, and so needs no field of its own name. */
  static boolean isImplied(HeaderKey key) {
    return key.equals(NS) || key.equals(DT) || key.equals(HeaderKey.DELRT);
  }

  /** The standard key at a raw SEG-Y position, if there is one. */
  static Optional<HeaderKey> standardAt(HeaderKey raw) {
    return HeaderKey.standard().stream()
        .filter(key -> key.position() == raw.position() && key.type().bytes() == raw.type().bytes())
        .findFirst();
  }

  boolean has(HeaderKey key) {
    return byKey.containsKey(key);
  }

  List<HeaderKey> customKeys() {
    return byKey.keySet().stream().filter(HeaderKey::isCustom).toList();
  }

  /** A field as stored; 0 if there is none of that upper-case label. */
  double get(byte[] record, String label) {
    HeaderField field = byLabel.get(label);
    return field == null ? 0 : field.get(record);
  }

  /** Sets a field, if there is one of that upper-case label. */
  void set(byte[] record, String label, double value) {
    HeaderField field = byLabel.get(label);
    if (field != null) {
      field.set(record, value);
    }
  }

  /** A value in metres or seconds; 0 if it is absent or unset. */
  double get(byte[] record, HeaderKey key) {
    if (key.index() < 0 && !key.isCustom()) {
      return standardAt(key).map(known -> inFileUnits(known, get(record, known))).orElse(0.0);
    } else if (key.equals(HeaderKey.DELRT)) {
      return AxisScales.tidy(time.start() + get(record, SHIFT) / 1e3);
    } else if (key.equals(HeaderKey.TRID)) {
      return trid(record);
    } else if (isImplied(key)) {
      return key.equals(NS) ? time.count() : Math.rint(time.interval() * 1e6);
    }
    double value = stored(record, key);
    if (key.equals(HeaderKey.NHS) && value == 1 && get(record, NO_FOLD) == 1) {
      return 0;
    } else if (key.equals(HeaderKey.OFFSET) && value == 0) {
      value = usable(get(record, "AOFFSET"));
    }
    HeaderField finer = exact.get(key);
    if (finer != null
        && (float) byKey.getOrDefault(key, List.of(finer)).get(0).clamp(finer.get(record))
            == (float) value
        && finer.get(record) != 0) {
      value = finer.get(record);
    }
    return switch (key.quantity()) {
      case NUMBER -> value;
      case TIME -> value / 1e3;
      default -> value * unit.metres();
    };
  }

  private double stored(byte[] record, HeaderKey key) {
    for (HeaderField field : byKey.getOrDefault(key, List.of())) {
      double value = usable(field.get(record));
      if (value != 0) {
        return value;
      }
    }
    return 0;
  }

  /** SeisSpace marks a value that is not set as 3.4E38. */
  private static double usable(double value) {
    return Math.abs(value) < 3.39e38 ? value : 0;
  }

  private double inFileUnits(HeaderKey key, double value) {
    return switch (key.quantity()) {
      case NUMBER -> value;
      case TIME -> AxisScales.tidy(value * 1e3);
      default -> unit == DistanceUnit.METRES ? value : AxisScales.tidy(value / unit.metres());
    };
  }

  /** Sets a standard or custom key from metres or seconds. */
  void set(byte[] record, HeaderKey key, double given) {
    if (key.equals(HeaderKey.DELRT)) {
      set(record, SHIFT, inFileUnits(key, given) - inFileUnits(key, time.start()));
      return;
    }
    double value = inFileUnits(key, given);
    if (key.equals(HeaderKey.NHS)) {
      set(record, NO_FOLD, value == 0 ? 1 : 0);
      value = value == 0 ? 1 : value;
    } else if (key.equals(HeaderKey.OFFSET)) {
      set(record, "AOFFSET", Math.abs(value));
    }
    HeaderField finer = exact.get(key);
    for (HeaderField field : byKey.getOrDefault(key, List.of())) {
      field.set(record, finer == null ? value : field.clamp(value));
    }
    if (finer != null) {
      finer.set(record, stored(record, key) == value ? 0 : value);
    }
  }

  /** Sets a value as SEG-Y would store it, with no change of unit. */
  void setUnscaled(byte[] record, HeaderKey key, double value) {
    set(record, key, value / inFileUnits(key, 1));
  }

  /** What TRC_TYPE says of a trace. */
  Trace.Kind kind(byte[] record) {
    return Trace.Kind.of(tridOf(type(record)));
  }

  private int type(byte[] record) {
    return has(HeaderKey.TRID) ? (int) stored(record, HeaderKey.TRID) : 1;
  }

  /** In TRC_TYPE only 1 is live, and 3 is auxiliary where SEG-Y has a dummy. */
  private static int tridOf(int type) {
    return type == 3 ? -1 : type >= 1 && type <= 10 ? type : 2;
  }

  private int trid(byte[] record) {
    int implied = tridOf(type(record));
    int stored = (int) get(record, EXACT_TRID);
    boolean dead = Trace.Kind.of(stored - TRID_BIAS) == Trace.Kind.DEAD;
    return stored != 0 && dead == (implied == 2) ? stored - TRID_BIAS : implied;
  }

  /** Sets TRC_TYPE from a SEG-Y code. Some files give seismic traces an auxiliary code. */
  void setType(byte[] record, int trid, boolean treatedAsLive) {
    int type =
        switch (Trace.Kind.of(trid)) {
          case LIVE -> 1;
          case DEAD -> 2;
          case AUXILIARY -> treatedAsLive ? 1 : 3;
        };
    set(record, HeaderKey.TRID, type);
    set(record, EXACT_TRID, tridOf(type) == trid ? 0 : trid + TRID_BIAS);
  }
}
