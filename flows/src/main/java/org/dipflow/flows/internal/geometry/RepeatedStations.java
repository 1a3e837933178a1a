package org.dipflow.flows.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;

/**
 * Finds the components that no trace code labels: the channels run through the same stations
 * several times, or stay at each station for several traces.
 */
public final class RepeatedStations {
  private static final HeaderKey GELEV = HeaderKey.parse("gelev");
  private static final List<HeaderKey> PLACE =
      Stream.of("offset", "gx", "gy", "gelev", "sx", "sy", "selev", "sdepth")
          .map(HeaderKey::parse)
          .toList();
  private static final int LEAST_STATIONS = 4;
  // Three sources, each into three receivers.
  private static final int MOST_COMPONENTS = 9;
  // Some traces may be missing.
  private static final double COMPLETE = 0.8;

  private final GatherStations stations;
  private final int[] order;

  /** In the order of the channels, each station's number by its first appearance. */
  private final int[] visits;

  private final int count;

  private RepeatedStations(List<Header> headers) {
    stations = new GatherStations(headers);
    order = MapPositions.order(stations.channels());
    Map<List<Double>, Integer> numbers = new HashMap<>();
    visits =
        Arrays.stream(order)
            .mapToObj(i -> PLACE.stream().map(key -> headers.get(i).get(key) + 0.0).toList())
            .mapToInt(place -> numbers.computeIfAbsent(place, unused -> numbers.size()))
            .toArray();
    count = numbers.size();
  }

  /**
   * The traces of each component, in the headers' order; one list of all if stations do not repeat.
   *
   * @param stacked whether the traces are a section, in which navigation may repeat by itself
   */
  public static List<int[]> split(List<Header> headers, boolean stacked) {
    int size = headers.size();
    boolean suspect =
        size >= 2 * LEAST_STATIONS && (recurs(headers, size / 2) || recurs(headers, size / 5));
    return (suspect ? new RepeatedStations(headers).components(stacked) : Optional.<int[]>empty())
        .map(RepeatedStations::group)
        .orElseGet(() -> List.of(IntStream.range(0, size).toArray()));
  }

  /** A test on one trace, which spares most gathers the rest. */
  private static boolean recurs(List<Header> headers, int probe) {
    double[] place = PLACE.stream().mapToDouble(headers.get(probe)::get).toArray();
    for (int i = 0; i < headers.size(); i++) {
      int same = 0;
      while (same < place.length && headers.get(i).get(PLACE.get(same)) == place[same]) {
        same++;
      }
      if (same == place.length && i != probe) {
        return true;
      }
    }
    return false;
  }

  private static List<int[]> group(int[] components) {
    List<int[]> groups = new ArrayList<>();
    for (int component : Arrays.stream(components).distinct().sorted().toArray()) {
      groups.add(
          IntStream.range(0, components.length).filter(i -> components[i] == component).toArray());
    }
    return groups;
  }

  /** Each trace's component. */
  private Optional<int[]> components(boolean stacked) {
    int[] traces = new int[count];
    Arrays.stream(visits).forEach(station -> traces[station]++);
    int most = Arrays.stream(traces).max().orElseThrow();
    boolean levels = MapPositions.range(MapPositions.values(stations.headers, GELEV)) > 0;
    // Without a place of their own, the two sides of a source or of a midpoint look alike.
    boolean placed = levels || stations.receivers.extent() > 0 || stations.sources.extent() > 0;
    if (count < LEAST_STATIONS
        || most > MOST_COMPONENTS
        || Arrays.stream(traces).filter(each -> each == most).count() < COMPLETE * count
        || (stacked && !(levels && stations.sources.extent() == 0))
        || (!placed && stations.isOneMidpoint())) {
      return Optional.empty();
    }
    boolean interleaved =
        IntStream.range(1, visits.length).allMatch(i -> visits[i] >= visits[i - 1]);
    if (interleaved) {
      return stations.isUnrounded() || (!placed && most < 3)
          ? Optional.empty()
          : Optional.of(ranks());
    }
    return blocks(most, placed);
  }

  private int[] ranks() {
    int[] components = new int[order.length];
    int[] seen = new int[count];
    for (int i = 0; i < order.length; i++) {
      components[order[i]] = seen[visits[i]]++;
    }
    return components;
  }

  /** A new block starts where a station comes again. */
  private Optional<int[]> blocks(int most, boolean placed) {
    int[] components = new int[order.length];
    Set<Integer> seen = new HashSet<>();
    int block = 0;
    int backward = 0;
    for (int i = 0; i < order.length; i++) {
      if (!seen.add(visits[i])) {
        seen = new HashSet<>(Set.of(visits[i]));
        block++;
      } else if (i > 0 && visits[i] < visits[i - 1]) {
        backward++;
      }
      components[order[i]] = block;
    }
    if (block + 1 == most && (placed || backward <= (1 - COMPLETE) * count)) {
      return Optional.of(components);
    }
    // Several cables, each with its blocks.
    return placed && block + 1 > most ? Optional.of(ranks()) : Optional.empty();
  }
}
