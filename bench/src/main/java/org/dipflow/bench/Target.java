package org.dipflow.bench;

import java.util.ArrayList;
import java.util.List;

/** The least ratio to the baseline's speed, and the longest time, that a row aims for. */
record Target(double leastRatio, double mostSeconds) {
  static final Target NONE = new Target(0, Double.POSITIVE_INFINITY);

  private static final double MOST_MEGABYTES = 1000;

  static Target ratio(double least) {
    return new Target(least, NONE.mostSeconds);
  }

  static Target seconds(double most) {
    return new Target(0, most);
  }

  /** What falls short, memory included. A figure that is NaN was not measured, and never does. */
  List<String> misses(Result result, double ratio) {
    List<String> misses = new ArrayList<>();
    if (ratio < leastRatio) {
      misses.add(miss(ratio, leastRatio, "×"));
    }
    if (result.seconds() > mostSeconds) {
      misses.add(miss(result.seconds(), mostSeconds, "s"));
    }
    if (result.peakMegabytes() > MOST_MEGABYTES) {
      misses.add(miss(result.peakMegabytes(), MOST_MEGABYTES, "MB"));
    }
    return misses;
  }

  private static String miss(double found, double wanted, String unit) {
    return "%s %s, where the target is %s %s"
        .formatted(Table.number(found), unit, Table.number(wanted), unit);
  }
}
