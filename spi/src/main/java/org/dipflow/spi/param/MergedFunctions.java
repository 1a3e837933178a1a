package org.dipflow.spi.param;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells whether the rows that a table has at one place are several functions.
 *
 * @param rows their numbers, in the file's order
 * @param times of all rows of the table, as are the velocities
 */
record MergedFunctions(List<Integer> rows, double[] times, double[] velocities) {
  /** How many functions there are, if the time starts again just where a label changes; else 1. */
  int count(IntFunction<Object> label) {
    int functions = 1;
    for (int i = 1; i < rows.size(); i++) {
      if (restarts(i) == label.apply(rows.get(i)).equals(label.apply(rows.get(i - 1)))) {
        return 1;
      }
      functions += restarts(i) ? 1 : 0;
    }
    return 2 * functions <= rows.size() ? functions : 1;
  }

  /**
   * Whether the velocity falls more often in all rows together than in their parts: those with one
   * label, or those between the places where the time starts again.
   */
  boolean zigzags(Collection<IntFunction<Object>> labels) {
    long falls = falls(rows);
    if (falls == 0) {
      return false;
    }
    Map<Integer, Integer> runs = new HashMap<>();
    int run = 0;
    for (int i = 0; i < rows.size(); i++) {
      run += i > 0 && restarts(i) ? 1 : 0;
      runs.put(rows.get(i), run);
    }
    return explains(row -> runs.getOrDefault(row, 0), falls)
        || labels.stream().anyMatch(label -> explains(label, falls));
  }

  private boolean explains(IntFunction<Object> label, long falls) {
    Collection<List<Integer>> parts =
        rows.stream().collect(Collectors.groupingBy(label::apply)).values();
    return parts.stream().allMatch(part -> part.size() > 1)
        && parts.stream().mapToLong(this::falls).sum() < falls;
  }

  private boolean restarts(int i) {
    return times[rows.get(i)] <= times[rows.get(i - 1)];
  }

  private long falls(List<Integer> part) {
    List<Integer> sorted =
        part.stream().sorted(Comparator.comparingDouble(row -> times[row])).toList();
    return IntStream.range(1, sorted.size())
        .filter(i -> velocities[sorted.get(i)] < velocities[sorted.get(i - 1)])
        .count();
  }
}
