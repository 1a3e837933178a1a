package org.dipflow.flows.internal.read;

import java.util.List;
import java.util.Optional;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;

/** The order and the gathers that a flow asks for. */
public record TraceArrangement(Optional<Grouping> grouping, List<SortKey> sort) {
  /** The traces as they are, grouped as a layout says. */
  public static TraceArrangement of(Layout layout) {
    return new TraceArrangement(Optional.of(Grouping.of(layout)), List.of());
  }

  /** The grouping that is stated or follows from the sort keys, for data before or after stack. */
  public Optional<Grouping> grouping(boolean stacked) {
    if (grouping.isPresent() || sort.isEmpty()) {
      return grouping;
    }
    List<HeaderKey> keys =
        sort.stream().limit(Math.max(1, sort.size() - 1)).map(SortKey::key).toList();
    if (stacked && keys.equals(List.of(HeaderKey.CDP))) {
      return Optional.of(Grouping.SECTION);
    }
    boolean lines = keys.equals(List.of(HeaderKey.ILINE)) || keys.equals(List.of(HeaderKey.XLINE));
    return Optional.of(
        new Grouping(stacked && lines ? Layout.Grouping.CUBE : Layout.Grouping.GATHERS, keys));
  }
}
