package org.dipflow.flows.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** How traces belong together. */
public record Grouping(Layout.Grouping kind, List<HeaderKey> keys) {
  static final Grouping SECTION = new Grouping(Layout.Grouping.SECTION, List.of());

  static final Type<Grouping> TYPE =
      Type.of(
          "header keys | section | cube | all",
          Types.list(Types.headerKey()).schema(),
          (value, scope) ->
              switch (value instanceof Value.Text word
                  ? word.text().toLowerCase(Locale.ROOT)
                  : "") {
                case "section" -> SECTION;
                case "cube" -> new Grouping(Layout.Grouping.CUBE, List.of(HeaderKey.ILINE));
                case "all" -> by(List.of());
                default -> by(Types.list(Types.headerKey()).parse(value, scope));
              });

  static Grouping by(List<HeaderKey> keys) {
    return new Grouping(Layout.Grouping.GATHERS, keys);
  }

  /** The grouping of some data. */
  public static Grouping of(Layout layout) {
    return new Grouping(layout.grouping(), layout.keys());
  }

  /** Whether two traces have the same keys. */
  boolean joins(Header a, Header b) {
    for (HeaderKey key : keys) {
      if (Double.compare(a.get(key) + 0.0, b.get(key) + 0.0) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The runs of traces with the same keys. */
  public List<Gather> split(Gather gather) {
    List<Trace> traces = gather.traces();
    List<Gather> runs = new ArrayList<>();
    for (int first = 0, i = 1; i <= traces.size(); i++) {
      if (i == traces.size() || !joins(traces.get(first).header(), traces.get(i).header())) {
        runs.add(i - first == traces.size() ? gather : gather.withTraces(traces.subList(first, i)));
        first = i;
      }
    }
    return runs;
  }

  /** A name such as "fldr 3" for the gather of a trace. */
  public String label(Header header) {
    return keys.isEmpty()
        ? (kind == Layout.Grouping.SECTION ? "the section" : "the gather")
        : keys.stream()
            .map(key -> key + " " + Dimension.NUMBER.format(header.get(key)))
            .collect(Collectors.joining(", "));
  }

  /** Words such as "4 gathers by fldr". */
  public String describe(long count) {
    String by =
        keys.isEmpty()
            ? ""
            : " by " + keys.stream().map(HeaderKey::name).collect(Collectors.joining(" and "));
    return switch (kind) {
      case GATHERS -> (count < 0 ? "gathers" : count == 1 ? "1 gather" : count + " gathers") + by;
      case SECTION -> count > 1 ? count + " sections" : "one section";
      case CUBE -> "a cube of " + (count < 0 ? "" : count + " ") + "lines" + by;
    };
  }
}
