package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The taps that stand in for a mask where it would read past the edge of the spread, a dead trace
 * or a mute.
 *
 * <p>A wave that enters at an edge reaches the edge trace first, so one-sided shapes read later
 * samples too. To part two waves that cross there, they also need taps outside the cone. Those
 * could predict signal, so they are allowed only while the shape is fitted to imitate the mask's
 * filter.
 */
final class StandIns {
  private static final int MAX_NEIGHBOURS = 4;
  private static final int MAX_TAPS = 1100;

  /** Towards a mute or an end of the trace, a shape's reach shrinks by these steps. */
  private static final double[] SHRINKING = {0.6, 0.3, 0};

  private record Offset(int line, int trace) {}

  /** How many samples a shape may reach back and ahead. */
  private record Times(int earlier, int later) {}

  private final Mask mask;
  private final int length;
  private final int neighbours;

  private final Set<Times> longestFirst = new LinkedHashSet<>();
  private final List<Offset> nearestFirst = new ArrayList<>();
  private final Map<List<Object>, List<List<TapStrip>>> made = new ConcurrentHashMap<>();

  StandIns(Mask mask) {
    this.mask = mask;
    length = mask.length();
    int wanted = Math.min(MAX_NEIGHBOURS, mask.halfWidth() + 2 * mask.halfLines() + 1);
    neighbours = Math.min(wanted, Math.max(2, MAX_TAPS / (2 * length + 1) - 1));
    longestFirst.add(new Times(length, length));
    for (double fraction : SHRINKING) {
      longestFirst.add(new Times((int) (fraction * length), length));
      longestFirst.add(new Times(length, (int) (fraction * length)));
    }
    int reach = 2 * mask.halfWidth() + 2;
    for (int line = -mask.halfLines(); line <= mask.halfLines(); line++) {
      for (int x = -reach; x <= reach; x++) {
        if (line != 0 || x != 0) {
          nearestFirst.add(new Offset(line, x));
        }
      }
    }
    nearestFirst.sort(Comparator.comparingDouble(o -> Math.hypot(o.line, o.trace)));
  }

  /**
   * The shapes for trace {@code i}, best first.
   *
   * @param main the filter that they will imitate; without one, they keep to the cone
   */
  List<List<TapStrip>> at(GriddedTraces spread, int i, @Nullable WeightedTaps main) {
    boolean inCone = main == null;
    List<Offset> nearest =
        nearestFirst.stream()
            .filter(o -> spread.isLive(i, o.line, o.trace))
            .limit(neighbours)
            .toList();
    List<TapStrip> taps = main == null ? mask.strips() : main.strips();
    return made.computeIfAbsent(
        List.of(nearest, taps, inCone), unused -> shapes(nearest, taps, inCone));
  }

  private List<List<TapStrip>> shapes(List<Offset> nearest, List<TapStrip> taps, boolean inCone) {
    List<List<TapStrip>> shapes = new ArrayList<>();
    // Turned half round, a mask predicts the same waves as well, from later samples.
    shapes.add(
        taps.stream()
            .map(s -> new TapStrip(-s.line(), -s.trace(), -s.lastLag(), s.count()))
            .toList());
    // A whole side comes first on a line, because many traces can share its fit.
    List<List<Offset>> groups =
        mask.halfLines() == 0
            ? List.of(side(1), side(-1), nearest)
            : List.of(nearest, side(1), side(-1));
    for (Times times : longestFirst) {
      groups.forEach(group -> shapes.add(shape(group, times, inCone)));
    }
    for (int fewer = nearest.size() - 1; fewer >= 0; fewer--) {
      for (Times times : longestFirst) {
        shapes.add(shape(nearest.subList(0, fewer), times, inCone));
      }
    }
    return shapes.stream().filter(strips -> !strips.isEmpty()).distinct().toList();
  }

  private List<Offset> side(int sign) {
    return IntStream.rangeClosed(1, neighbours).mapToObj(x -> new Offset(0, sign * x)).toList();
  }

  private List<TapStrip> shape(List<Offset> group, Times times, boolean inCone) {

    List<TapStrip> strips = new ArrayList<>();
    // The own trace is read on one side only, or the wavelet would be whitened twice.
    Times own = times.earlier == length ? new Times(length, 0) : new Times(0, length);
    add(strips, new Offset(0, 0), Math.max(1, mask.gap(0, 0)), own);
    for (Offset offset : group) {
      add(strips, offset, inCone ? mask.gap(offset.line, offset.trace) : 0, times);
    }
    return strips;
  }

  private static void add(List<TapStrip> strips, Offset at, int gap, Times times) {
    if (gap == 0) {
      strips.add(new TapStrip(at.line, at.trace, times.earlier, times.earlier + times.later + 1));
      return;
    }
    if (gap <= times.earlier) {
      strips.add(new TapStrip(at.line, at.trace, times.earlier, times.earlier - gap + 1));
    }
    if (gap <= times.later) {
      strips.add(new TapStrip(at.line, at.trace, -gap, times.later - gap + 1));
    }
  }
}
