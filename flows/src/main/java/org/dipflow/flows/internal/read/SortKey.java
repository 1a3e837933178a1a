package org.dipflow.flows.internal.read;

import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** A key to sort by. */
public record SortKey(HeaderKey key, boolean falling) {
  static final Type<SortKey> TYPE =
      Type.of(
          "header key",
          Types.headerKey().schema(),
          (value, scope) -> {
            if (value instanceof Value.Text name && name.text().matches("[+-].+")) {
              return new SortKey(
                  Types.headerKey().parse(new Value.Text(name.text().substring(1)), scope),
                  name.text().startsWith("-"));
            }
            return new SortKey(Types.headerKey().parse(value, scope), false);
          });

  /** A number that rises in the wanted order. */
  double rank(Header header) {
    return (falling ? -header.get(key) : header.get(key)) + 0.0;
  }
}
