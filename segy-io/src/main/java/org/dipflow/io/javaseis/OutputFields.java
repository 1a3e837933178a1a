package org.dipflow.io.javaseis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dipflow.spi.data.HeaderKey;
import org.jspecify.annotations.Nullable;

/**
 * The header fields of an output. No one knows in advance which keys the traces will use, so there
 * is a field for each, and those that are optional are dropped at the end if they stayed 0.
 */
final class OutputFields {
  /** The header of a trace axis that only counts. SEQNO is taken: it holds SEG-Y's {@code cdpt}. */
  static final String TRACE = "TRACE";

  /** The header of a frame axis that only counts. */
  static final String FRAME = "FRAME";

  /** The fields that SeisSpace expects and SEG-Y does not have: label, format and description. */
  private static final List<String> BOOKKEEPING =
      List.of(
          "END_ENS INTEGER Last trace of its gather",
          "EOJ INTEGER Last trace of the job",
          "LINE_NO INTEGER Line number",
          "LSEG_END INTEGER Last trace of a line segment",
          "LSEG_SEQ INTEGER Line segment number",
          "TFULL_E FLOAT Last untapered time",
          "TLIVE_E FLOAT Last live time",
          "LEN_SURG FLOAT Surgical mute taper",
          "NA_STAT FLOAT Static not yet applied",
          "SKEWSTAT FLOAT Multiplex skew",
          "AMP_NORM FLOAT Amplitude normalisation",
          "AOFFSET FLOAT Absolute offset");

  /** The numbers that have 64 bits in SEG-Y revision 2. */
  private static final List<HeaderKey> WIDE =
      List.of(HeaderKey.TRACL, HeaderKey.TRACR, HeaderKey.FLDR, HeaderKey.CDP);

  /** Data with this key has shotpoints with fractions. */
  private static final HeaderKey SHOTPOINT_SCALAR = HeaderKey.parse("scalsp");

  private final List<HeaderField> fields = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();
  private final Set<HeaderField> optional = new HashSet<>();
  private final List<HeaderKey> added = new ArrayList<>();
  private int bytes;

  /** The fields of the source, if it is JavaSeis, followed by those that it lacks. */
  OutputFields(@Nullable JavaSeisOrigin source, List<HeaderKey> customKeys) {
    boolean spare = source != null;
    if (source != null) {
      source.framework().fields().forEach(this::append);
    }
    for (HeaderKey key : HeaderKey.standard()) {
      boolean missing = source == null || !source.map().has(key);
      if (missing && !HeaderMap.isImplied(key)) {
        addStandard(key, spare, customKeys.contains(SHOTPOINT_SCALAR));
        added.add(key);
      }
    }
    for (String line : BOOKKEEPING) {
      String[] parts = line.split(" ", 3);
      if (source == null || parts[0].equals("END_ENS")) {
        add(parts[0], parts[2], HeaderField.ElementType.valueOf(parts[1]), spare);
      }
    }
    add(TRACE, "Trace in its frame", HeaderField.ElementType.INTEGER, true);
    add(FRAME, "Frame number", HeaderField.ElementType.INTEGER, true);
    add(
        HeaderMap.EXACT_TRID,
        "SEG-Y trace code plus 100000",
        HeaderField.ElementType.INTEGER,
        true);
    add(HeaderMap.NO_FOLD, "1 if the fold is unknown", HeaderField.ElementType.INTEGER, true);
    add(HeaderMap.SHIFT, "Start after the time origin, ms", HeaderField.ElementType.DOUBLE, true);
    for (HeaderKey key : customKeys) {
      boolean placed = source != null && source.placed().containsKey(key);
      if (source == null || !source.map().has(key)) {
        add(
            key.name(),
            key.name(),
            placed ? HeaderField.ElementType.INTEGER : HeaderField.ElementType.DOUBLE,
            false);
        added.add(key);
      }
    }
  }

  /** The label under which a standard key is written. */
  static String labelOf(HeaderKey key) {
    return key.aliases().isEmpty() ? key.name().toUpperCase(Locale.ROOT) : key.aliases().get(0);
  }

  private void addStandard(HeaderKey key, boolean spare, boolean scaledShotpoints) {
    String label = labelOf(key);
    String description = "SEG-Y " + key.name() + ", byte " + key.position();
    boolean whole =
        key.quantity() == HeaderKey.Quantity.NUMBER
            && key.type().isInteger()
            && !(scaledShotpoints && key.name().equals("sp"));
    boolean named = !key.aliases().isEmpty();
    HeaderField.ElementType kind =
        whole && !key.equals(HeaderKey.NHS)
            ? HeaderField.ElementType.INTEGER
            : named ? HeaderField.ElementType.FLOAT : HeaderField.ElementType.DOUBLE;
    add(label, description, kind, spare || !named);
    if (key.quantity() == HeaderKey.Quantity.COORDINATE) {
      add(key.aliases().get(1), description, HeaderField.ElementType.DOUBLE, spare);
    } else if (kind == HeaderField.ElementType.FLOAT || WIDE.contains(key)) {
      add(
          label + HeaderMap.EXACT,
          label + " where it does not fit",
          HeaderField.ElementType.DOUBLE,
          true);
    }
  }

  private void add(
      String label, String description, HeaderField.ElementType kind, boolean isOptional) {
    if (!labels.contains(label)) {
      HeaderField field = append(new HeaderField(label, description, kind, 1, 0));
      if (isOptional) {
        optional.add(field);
      }
    }
  }

  private HeaderField append(HeaderField field) {
    HeaderField moved = field.movedTo(bytes);
    fields.add(moved);
    labels.add(moved.label().toUpperCase(Locale.ROOT));
    bytes += moved.bytes();
    return moved;
  }

  List<HeaderField> all() {
    return fields;
  }

  /** The length of a record of {@link #all}. */
  int bytes() {
    return bytes;
  }

  /** The keys that the source's records have no field for. */
  List<HeaderKey> added() {
    return added;
  }

  /**
   * The fields worth storing.
   *
   * @param used the bitwise or of all records
   * @param needed labels to keep in any case
   */
  List<HeaderField> kept(byte[] used, List<String> needed) {
    return fields.stream()
        .filter(
            field ->
                !optional.contains(field) || needed.contains(field.label()) || field.get(used) != 0)
        .toList();
  }
}
