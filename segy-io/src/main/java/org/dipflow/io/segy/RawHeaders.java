package org.dipflow.io.segy;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.data.HeaderKey;

/**
 * Reads header values as stored, from wherever the user says that they lie.
 *
 * @param moved the places of keys that are not at their standard bytes
 */
record RawHeaders(TraceEncoding encoding, Map<HeaderKey, HeaderKey> moved) {
  /** A value with no scalar or unit applied; 0 if there is none or it is not finite. */
  double get(HeaderBytes header, HeaderKey key) {
    HeaderKey place = moved.isEmpty() ? null : moved.get(key);
    double value = place != null ? header.get(place) : standard(header, key);
    return Double.isFinite(value) ? value : 0;
  }

  private double standard(HeaderBytes header, HeaderKey key) {
    if (key.equals(SegyKeys.SCALSP)) {
      return shotpointScalar(header);
    }
    if (key.isCustom()) {
      Integer position = encoding.su() ? SuFields.KEYS.get(key) : null;
      return position == null ? 0 : SuFields.get(header, position);
    }
    if (key.index() >= 0
        && key.position() >= SuFields.D1
        && holdsOtherData(header, key.position())) {
      return 0;
    }
    return header.get(key);
  }

  /** The scalar at bytes 201-202, which older files and SU use otherwise; 0 if none applies. */
  private int shotpointScalar(HeaderBytes header) {
    int scalar = header.int16(SegyKeys.SP_SCALAR);
    if (encoding.swappedTail()) {
      // SU has taken the scalar and the next field for one word.
      boolean big = encoding.order().equals(ByteOrder.BIG_ENDIAN);
      scalar = Short.reverseBytes((short) header.int16(SegyKeys.SP_SCALAR + (big ? 2 : 0)));
    }
    boolean applies =
        HeaderScalars.isLegal(scalar)
            && Math.abs(scalar) > 1
            && !holdsOtherData(header, SegyKeys.SP_SCALAR)
            && get(header, SegyKeys.SP) != 0;
    return applies ? scalar : 0;
  }

  private boolean holdsOtherData(HeaderBytes header, int position) {
    return position >= SegyKeys.SLOWNESS.position()
        ? ExtensionHeader.isNamed(header.bytes(), 0, "SEG00000")
        : encoding.su() && !encoding.swappedTail() && SuFields.isFloat(header, position);
  }

  /** A value under a scalar, or the extension's in its place. */
  double scaled(HeaderBytes header, HeaderKey key, int scalar) {
    double extended = ExtensionHeader.get(header, key);
    return extended != 0 && !moved.containsKey(key)
        ? extended
        : HeaderScalars.apply(scalar, get(header, key));
  }

  /** Whether any of the headers has a value for any of the keys. */
  boolean any(List<HeaderBytes> headers, List<HeaderKey> keys) {
    for (HeaderBytes header : headers) {
      for (HeaderKey key : keys) {
        if (scaled(header, key, 1) != 0) {
          return true;
        }
      }
    }
    return false;
  }
}
