package org.dipflow.spi.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dipflow.spi.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Names a trace-header value: a standard key, a raw SEG-Y byte position, or a name that only some
 * datasets have. Keys are equal when their names are.
 */
public final class HeaderKey {
  /** What a value measures, and so which scalar and unit a format resolves. */
  public enum Quantity {
    /** A number as stored. */
    NUMBER,
    /** Metres, stored with no scalar. */
    DISTANCE,
    /** Metres, stored with the coordinate scalar and unit. */
    COORDINATE,
    /** Metres, stored with the elevation scalar. */
    ELEVATION,
    /** Seconds, stored in milliseconds with the time scalar. */
    TIME
  }

  private static final Pattern POSITION =
      Pattern.compile("(?:bytes?[ _-]?)?(\\d{1,4})(?:\\s*[:, ]\\s*(\\w+))?");
  private static final List<HeaderKey> STANDARD = new ArrayList<>();
  private static final Map<String, HeaderKey> BY_NAME = new LinkedHashMap<>();

  static {
    run(
        1,
        FieldType.INT32,
        Quantity.NUMBER,
        "tracl/TRACENO tracr fldr/FFID tracf/CHAN/channel ep/SOURCE cdp/CDP/cmp cdpt/SEQNO");
    run(29, FieldType.INT16, Quantity.NUMBER, "trid/TRC_TYPE nvs nhs/TR_FOLD duse");
    run(37, FieldType.INT32, Quantity.DISTANCE, "offset/OFFSET");
    run(
        41,
        FieldType.INT32,
        Quantity.ELEVATION,
        "gelev/REC_ELEV selev/SOU_ELEV sdepth/DEPTH gdel sdel swdep/SOU_H2OD gwdep/REC_H2OD");
    run(69, FieldType.INT16, Quantity.NUMBER, "scalel scalco");
    run(
        73,
        FieldType.INT32,
        Quantity.COORDINATE,
        "sx/SOU_X/SOU_XD sy/SOU_Y/SOU_YD gx/REC_X/REC_XD gy/REC_Y/REC_YD");
    run(89, FieldType.INT16, Quantity.NUMBER, "counit wevel swevel");
    run(
        95,
        FieldType.INT16,
        Quantity.TIME,
        "sut/UPHOLE gut sstat/SOU_STAT gstat/REC_STAT tstat/TOT_STAT laga lagb delrt muts/TLIVE_S mute/TFULL_S");
    run(115, FieldType.UINT16, Quantity.NUMBER, "ns dt");
    run(
        119,
        FieldType.INT16,
        Quantity.NUMBER,
        "gain igc igi corr sfs sfe slen styp stas stae tatyp afilf afils nofilf nofils lcf hcf"
            + " lcs hcs year day hour minute sec timbas trwf grnors grnofr grnlof gaps otrav");
    run(181, FieldType.INT32, Quantity.COORDINATE, "cdpx/CDP_X/CDP_XD cdpy/CDP_Y/CDP_YD");
    run(189, FieldType.INT32, Quantity.NUMBER, "iline/ILINE_NO/inline xline/XLINE_NO/crossline sp");
    // SEG-Y leaves 233-240 unassigned; slant stacks keep their slope there.
    run(233, FieldType.FLOAT32, Quantity.NUMBER, "slowness");
    run(237, FieldType.INT16, Quantity.NUMBER, "domain");
  }

  public static final HeaderKey TRACL = parse("tracl");
  public static final HeaderKey TRACR = parse("tracr");
  public static final HeaderKey FLDR = parse("fldr");
  public static final HeaderKey TRACF = parse("tracf");
  public static final HeaderKey EP = parse("ep");
  public static final HeaderKey CDP = parse("cdp");
  public static final HeaderKey CDPT = parse("cdpt");
  public static final HeaderKey TRID = parse("trid");
  public static final HeaderKey NHS = parse("nhs");
  public static final HeaderKey OFFSET = parse("offset");
  public static final HeaderKey SX = parse("sx");
  public static final HeaderKey SY = parse("sy");
  public static final HeaderKey GX = parse("gx");
  public static final HeaderKey GY = parse("gy");
  public static final HeaderKey DELRT = parse("delrt");
  public static final HeaderKey MUTS = parse("muts");
  public static final HeaderKey MUTE = parse("mute");
  public static final HeaderKey CDPX = parse("cdpx");
  public static final HeaderKey CDPY = parse("cdpy");
  public static final HeaderKey ILINE = parse("iline");
  public static final HeaderKey XLINE = parse("xline");

  private final String name;
  private final List<String> aliases;
  private final int position;
  private final FieldType type;
  private final Quantity quantity;
  private final int index;

  private HeaderKey(
      String name,
      List<String> aliases,
      int position,
      FieldType type,
      Quantity quantity,
      int index) {
    this.name = name;
    this.aliases = aliases;
    this.position = position;
    this.type = type;
    this.quantity = quantity;
    this.index = index;
  }

  private static void run(int first, FieldType type, Quantity quantity, String keys) {
    int position = first;
    for (String key : keys.split(" ", -1)) {
      List<String> names = List.of(key.split("/", -1));
      var made =
          new HeaderKey(
              names.get(0),
              names.subList(1, names.size()),
              position,
              type,
              quantity,
              STANDARD.size());
      STANDARD.add(made);
      names.forEach(each -> BY_NAME.put(each.toLowerCase(Locale.ROOT), made));
      position += type.bytes();
    }
  }

  /** The standard keys, in the order of their SEG-Y bytes. */
  public static List<HeaderKey> standard() {
    return Collections.unmodifiableList(STANDARD);
  }

  /**
   * The key of an SU or ProMAX name in any letter case, or of a position such as {@code 189:int32}.
   * Any other name gives a {@linkplain #isCustom custom} key.
   *
   * @throws UsageException if the text can be no key at all
   */
  public static HeaderKey parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    HeaderKey known = BY_NAME.get(name);
    if (known != null) {
      return known;
    }
    Matcher raw = POSITION.matcher(name);
    if (raw.matches()) {
      int position = Integer.parseInt(raw.group(1));
      FieldType usual =
          STANDARD.stream()
              .filter(key -> key.position == position)
              .findFirst()
              .map(HeaderKey::type)
              .orElse(FieldType.INT32);
      return at(position, raw.group(2) == null ? usual : FieldType.parse(raw.group(2)));
    }
    if (!name.matches("[a-z_][\\w.-]*")) {
      throw new UsageException(
          "'"
              + text
              + "' is no header key; give a name such as cdp, or a position such as 189:int32");
    }
    return new HeaderKey(
        name.toUpperCase(Locale.ROOT), List.of(), 0, FieldType.FLOAT64, Quantity.NUMBER, -1);
  }

  /** The unscaled number at a one-based byte position of the 240-byte SEG-Y or SU header. */
  public static HeaderKey at(int position, FieldType type) {
    if (position < 1 || position + type.bytes() > 241) {
      throw new UsageException(
          "byte "
              + position
              + " with "
              + type.bytes()
              + " bytes lies outside the trace header (1 to 240)");
    }
    return new HeaderKey(
        position + ":" + type.name().toLowerCase(Locale.ROOT),
        List.of(),
        position,
        type,
        Quantity.NUMBER,
        -1);
  }

  /** The SU name, the position and type, or a custom name in upper case. */
  public String name() {
    return name;
  }

  /** Other names; the first, if in upper case, is ProMAX's. */
  public List<String> aliases() {
    return aliases;
  }

  /** The first SEG-Y byte, counted from 1; 0 for a custom key. */
  public int position() {
    return position;
  }

  /** How SEG-Y stores the value. */
  public FieldType type() {
    return type;
  }

  /** What the value measures. */
  public Quantity quantity() {
    return quantity;
  }

  /** The place in {@link #standard}, or -1. */
  public int index() {
    return index;
  }

  /** Whether only a dataset that lists this key has it. */
  public boolean isCustom() {
    return position == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // Each standard key exists once, so only the others need their names compared.
    return other instanceof HeaderKey key
        && index == key.index
        && (index >= 0 || name.equals(key.name));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
