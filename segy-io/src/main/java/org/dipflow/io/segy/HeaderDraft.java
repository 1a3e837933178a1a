package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.jspecify.annotations.Nullable;

/** One trace header on its way out: the bytes that were read, in the output's byte order. */
final class HeaderDraft {
  final Header header;
  final HeaderBytes fields;

  /** What read the header; null if it was neither SEG-Y nor SU. */
  final @Nullable TraceCodec source;

  /** The keys that steps have set, by position. */
  final List<HeaderKey> changed = new ArrayList<>();

  private final OutputConventions target;
  private final boolean staleOnlyWhereChanged;

  HeaderDraft(Header header, OutputConventions target) {
    this.header = header;
    this.target = target;
    this.source = header.codec() instanceof TraceCodec codec ? codec : null;
    TraceEncoding to = target.encoding();
    var bytes = new byte[to.headerBytes()];
    this.fields = to.fields(bytes);
    if (source != null) {
      System.arraycopy(
          header.stored(), 0, bytes, 0, Math.min(bytes.length, header.stored().length));
      adapt(source.encoding(), to);
    }
    header.changes().forEach((key, unused) -> changed.add(key));
    staleOnlyWhereChanged =
        source != null && source.raw().moved().isEmpty() && header.stored().length <= bytes.length;
  }

  private void adapt(TraceEncoding from, TraceEncoding to) {
    HeaderBytes read = from.fields(fields.bytes());
    if (from.su()) {
      SuFields.unmark(read);
    }
    if (from.swappedTail() && !to.su()) {
      // A big-endian file has since been swapped by SU's layout; a little-endian one is as
      // imported.
      swapLateFields(read, from.order().equals(ByteOrder.BIG_ENDIAN));
    } else if (from.su() && !to.su()) {
      SuFields.clearFloats(read);
    }
    if (from.su() && !from.swappedTail() && target.dropsCount()) {
      read.clear(SuFields.NTR, SuFields.NTR + 3);
    }
    if (!from.order().equals(to.order())) {
      swap(read, from.su() && to.su());
    }
  }

  private static void swap(HeaderBytes header, boolean su) {
    header.swap(1, 28, 4);
    header.swap(29, 36, 2);
    header.swap(37, 68, 4);
    header.swap(69, 72, 2);
    header.swap(73, 88, 4);
    header.swap(89, 180, 2);
    header.swap(181, 200, 4);
    // SEG-Y's two integers may have come through where SU has its float.
    boolean integers =
        su
            && !SuFields.isFloat(header, SuFields.UNSCALE)
            && HeaderScalars.isLegal(header.int16(SegyKeys.SP_SCALAR))
            && header.int16(SegyKeys.SP_SCALAR) != 0;
    swapLateFields(header, su);
    if (integers) {
      header.swap(201, 204, 4);
      header.swap(201, 204, 2);
    }
    if (!ExtensionHeader.isNamed(header.bytes(), 0, "SEG00000")) {
      header.swap(233, 236, su && header.get(SegyKeys.DOMAIN) == 0 ? 2 : 4);
      header.swap(237, 240, 2);
    }
    ExtensionHeader.swap(header);
  }

  /** Swaps bytes 201-232, whose fields have other widths in SU than in SEG-Y. */
  private static void swapLateFields(HeaderBytes header, boolean su) {
    header.swap(201, 204, su ? 4 : 2);
    header.swap(205, 208, 4);
    header.swap(209, 224, 2);
    header.swap(225, 228, su ? 2 : 4);
    header.swap(229, 232, 2);
  }

  /** Whether the copied bytes may not hold a key's value: it is new, or was read from elsewhere. */
  boolean isStale(HeaderKey key) {
    return source == null
        || header.changes().containsKey(key)
        || source.raw().moved().containsKey(key)
        || (header.stored().length > fields.bytes().length
            && !ExtensionHeader.isIn(fields)
            && ExtensionHeader.get(source.encoding().fields(header.stored()), key) != 0);
  }

  /** Whether no key is {@linkplain #isStale stale}, as in most headers. */
  boolean isIntact() {
    return staleOnlyWhereChanged && changed.isEmpty();
  }

  /** Whether any key that measures something is stale. */
  boolean isAnyStale(HeaderKey.Quantity quantity) {
    List<HeaderKey> keys = mayBeStale();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).quantity() == quantity && isStale(keys.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Keys that include the stale standard ones; mostly just the few that were changed. */
  List<HeaderKey> mayBeStale() {
    return staleOnlyWhereChanged ? changed : HeaderKey.standard();
  }

  /** A key's value in the output's unit, before any scalar. */
  double value(HeaderKey key) {
    return target.toStored(key, header.get(key));
  }

  /** The {@link #value} of each key. */
  double[] values(List<HeaderKey> keys) {
    double[] values = new double[keys.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(keys.get(i));
    }
    return values;
  }

  /** Stores a value under a scalar. */
  void put(HeaderKey key, double value, int scalar) {
    double stored = HeaderScalars.remove(scalar, value);
    if (!HeaderBytes.fits(key.type(), stored)) {
      throw refusal(key, value);
    }
    if (key.position() >= SegyKeys.SLOWNESS.position()
        && ExtensionHeader.isNamed(fields.bytes(), 0, "SEG00000")) {
      fields.clear(SegyKeys.SLOWNESS.position(), SegyKeys.HEADER);
    }
    fields.put(key, stored);
    ExtensionHeader.put(fields, key, value);
  }

  DataException refusal(HeaderKey key, double value) {
    return new DataException(
        "header "
            + key
            + " cannot hold "
            + HeaderConventions.plain(value)
            + ": "
            + target.encoding().formatName()
            + " keeps it as "
            + key.type().name().toLowerCase(Locale.ROOT)
            + " at byte "
            + key.position()
            + "; change it with set-header, or write "
            + (target.encoding().su() && key.quantity() == HeaderKey.Quantity.TIME
                ? "SEG-Y"
                : "JavaSeis"));
  }
}
