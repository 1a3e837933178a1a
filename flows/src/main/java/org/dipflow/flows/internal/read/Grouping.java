package org.dipflow.flows.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dipflow.flows.internal.geometry.TrustedPositions;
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
  static final int MOST_STRAYS = 64;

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
    for (int i = 0; i < keys.size(); i++) {
      HeaderKey key = keys.get(i);
      if (Double.compare(a.get(key) + 0.0, b.get(key) + 0.0) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a trace's keys may be wrong or missing: it is dead or auxiliary, or its header is a
   * mere filler beside the gather's first. Up to {@link #MOST_STRAYS} in a row do not part a
   * gather.
   */
  boolean isStray(Header header, Header first) {
    return Trace.Kind.of((int) header.get(HeaderKey.TRID)) != Trace.Kind.LIVE
        || (joins(header, Header.EMPTY) && TrustedPositions.isLost(header, first));
  }

  /** The runs of traces with the same keys, and the strays within them. */
  public List<Gather> split(Gather gather) {
    List<Trace> traces = gather.traces();
    List<Gather> runs = new ArrayList<>();
    for (int first = 0, i = 1; i <= traces.size(); i++) {
      Header header = traces.get(first).header();
      if (i == traces.size()
          || !(joins(header, traces.get(i).header())
              || goesOn(header, traces.subList(i, traces.size())))) {
        runs.add(i - first == traces.size() ? gather : gather.withTraces(traces.subList(first, i)));
        first = i;
      }
    }
    return runs;
  }

  /** Whether the first of some traces belongs to the gather that starts with a header. */
  boolean goesOn(Header first, Iterable<Trace> next) {
    int strays = 0;
    for (Trace trace : next) {
      if (joins(first, trace.header())) {
        return true;
      }
      if (!isStray(trace.header(), first) || ++strays > MOST_STRAYS) {
        break;
      }
    }
    return false;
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
