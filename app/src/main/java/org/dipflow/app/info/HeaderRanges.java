package org.dipflow.app.info;

import java.util.List;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/** The values that each header key takes. */
final class HeaderRanges {
  /** One key's values, in metres and seconds. */
  static final class KeyRange {
    final HeaderKey key;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double first;
    double last;

    private KeyRange(HeaderKey key) {
      this.key = key;
    }

    private void add(double value) {
      if (Double.isFinite(value)) {
        first = min > max ? value : first;
        last = value;
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
  }

  private final List<KeyRange> spans;

  HeaderRanges(List<HeaderKey> custom) {
    spans =
        Stream.concat(HeaderKey.standard().stream(), custom.stream()).map(KeyRange::new).toList();
  }

  void add(Header header) {
    for (KeyRange span : spans) {
      span.add(header.get(span.key));
    }
  }

  /** The keys that are not 0 throughout. */
  List<KeyRange> used() {
    return spans.stream().filter(span -> span.min < 0 || span.max > 0).toList();
  }
}
