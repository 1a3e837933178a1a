package org.dipflow.io.segy;

import java.util.List;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;

/** The trace-header fields that only this format needs, and the groups that share a scalar. */
final class SegyKeys {
  /** The bytes of one trace header. */
  static final int HEADER = 240;

  static final HeaderKey NS = HeaderKey.parse("ns");
  static final HeaderKey DT = HeaderKey.parse("dt");
  static final HeaderKey SCALEL = HeaderKey.parse("scalel");
  static final HeaderKey SCALCO = HeaderKey.parse("scalco");
  static final HeaderKey COUNIT = HeaderKey.parse("counit");
  static final HeaderKey SP = HeaderKey.parse("sp");
  static final HeaderKey TRWF = HeaderKey.parse("trwf");
  static final HeaderKey SLOWNESS = HeaderKey.parse("slowness");
  static final HeaderKey DOMAIN = HeaderKey.parse("domain");
  static final HeaderKey TIME_SCALAR = HeaderKey.at(215, FieldType.INT16);

  /** The shotpoint's scalar; a key only of datasets that use it. */
  static final HeaderKey SCALSP = HeaderKey.parse("scalsp");

  static final int SP_SCALAR = 201;

  /** Eastings and northings in turn. */
  static final List<HeaderKey> COORDINATES = of(HeaderKey.Quantity.COORDINATE);

  static final List<HeaderKey> ELEVATIONS = of(HeaderKey.Quantity.ELEVATION);
  static final List<HeaderKey> TIMES = of(HeaderKey.Quantity.TIME);

  private SegyKeys() {}

  private static List<HeaderKey> of(HeaderKey.Quantity quantity) {
    return HeaderKey.standard().stream().filter(key -> key.quantity() == quantity).toList();
  }
}
