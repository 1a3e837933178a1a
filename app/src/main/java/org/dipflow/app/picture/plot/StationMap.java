package org.dipflow.app.picture.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dipflow.app.picture.ChartFigures;
import org.dipflow.app.picture.Figure;
import org.dipflow.app.picture.SeismicAxes;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.design.Chart;

/** A map, to scale, of where the sources and receivers stood, or of a stack's traces. */
final class StationMap {
  /** Traces whose headers are mapped; of more, an even sample. */
  private static final int MOST = 50_000;

  private record MapPoint(double x, double y) {}

  private StationMap() {}

  static Figure of(PlottedTraces selection, Layout layout, String title, Log log)
      throws IOException {
    List<Header> headers = selection.probe(MOST);
    if (headers.size() < selection.size()) {
      log.note("mapping " + MOST + " of " + selection.size() + " traces, evenly spread");
    }
    boolean stacked = layout.grouping() != Layout.Grouping.GATHERS;
    List<List<HeaderKey>> pairs =
        new ArrayList<>(
            List.of(
                List.of(HeaderKey.GX, HeaderKey.GY),
                List.of(HeaderKey.SX, HeaderKey.SY),
                List.of(HeaderKey.XLINE, HeaderKey.ILINE)));
    pairs.add(stacked ? 0 : 2, List.of(HeaderKey.CDPX, HeaderKey.CDPY));
    List<HeaderKey> keys =
        pairs.stream()
            .filter(pair -> points(headers, pair).size() > 1)
            .findFirst()
            .orElseThrow(
                () ->
                    new DataException(
                        title
                            + " has no coordinates to map: gx and gy, sx and sy, cdpx and cdpy,"
                            + " and iline and xline are each the same on every trace; the set-header step can give them"));
    boolean receivers = keys.contains(HeaderKey.GX) && !stacked;
    Set<MapPoint> live =
        points(headers.stream().filter(header -> is(header, Trace.Kind.LIVE)).toList(), keys);
    Set<MapPoint> dead =
        points(headers.stream().filter(header -> is(header, Trace.Kind.DEAD)).toList(), keys);
    live = live.isEmpty() && dead.isEmpty() ? points(headers, keys) : live;
    dead.removeAll(live);
    dead.remove(new MapPoint(0, 0));
    Set<MapPoint> sources =
        receivers ? points(headers, List.of(HeaderKey.SX, HeaderKey.SY)) : Set.of();
    boolean unset =
        sources.equals(Set.of(new MapPoint(0, 0)))
            && headers.stream().allMatch(header -> header.get(HeaderKey.OFFSET) == 0);
    List<Chart.Series> series =
        List.of(
            series(receivers ? "Receivers" : "Traces", live),
            series("Dead", dead),
            series("Sources", unset ? Set.of() : sources));
    return ChartFigures.map(
        title, SeismicAxes.label(keys.get(0)), SeismicAxes.label(keys.get(1)), series);
  }

  private static boolean is(Header header, Trace.Kind kind) {
    return Trace.Kind.of((int) header.get(HeaderKey.TRID)) == kind;
  }

  private static Set<MapPoint> points(List<Header> headers, List<HeaderKey> keys) {
    return headers.stream()
        .map(header -> new MapPoint(header.get(keys.get(0)), header.get(keys.get(1))))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Chart.Series series(String name, Set<MapPoint> points) {
    return new Chart.Series(
        name,
        Chart.Style.POINTS,
        points.stream().mapToDouble(MapPoint::x).toArray(),
        points.stream().mapToDouble(MapPoint::y).toArray());
  }
}
