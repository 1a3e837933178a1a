package org.dipflow.bench;

import java.util.List;

/**
 * A way to filter a case, with the settings to try. The script reads {@code $in}, or the same as
 * {@code in.su} or {@code in.f32}, and writes the file {@code output}.
 *
 * @param needs a script that succeeds if the programs are there
 * @param grid the values to try for each variable of the script
 */
record Trial(
    String caseName,
    String label,
    boolean isPeer,
    String needs,
    String script,
    String output,
    List<Axis> grid) {

  record Axis(String name, List<String> values) {
    /** Takes values that are parted by spaces. */
    static Axis of(String name, String values) {
      return new Axis(name, List.of(values.split(" ", -1)));
    }
  }

  /** Every combination of the values, as {@code a=1 b=2}; an empty one without a grid. */
  List<String> settings() {
    List<String> all = List.of("");
    for (Axis axis : grid) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      axis.values().stream()
                          .map(value -> (start + " " + axis.name() + "=" + value).strip()))
              .toList();
    }
    return all;
  }
}
