package org.dipflow.flows.internal.options;

import java.util.Arrays;
import java.util.function.Function;
import org.dipflow.spi.Context;
import org.dipflow.spi.data.Panel;

/** A change of each trace's time axis that flattens some events. */
interface Moveout {
  Moveout NONE = (panel, context, noiseOf) -> noiseOf.apply(panel);

  /** Flattens a panel, asks for its noise, and returns that on the panel's own axis. */
  float[][] around(Panel panel, Context context, Function<Panel, float[][]> noiseOf);

  /** Rounds a number of added samples up, so that gathers share an axis and a filter its plans. */
  static int roundUp(double samples) {
    return 32 * (int) Math.ceil(samples / 32);
  }

  /** Gives dead traces samples of their own, all zero. */
  static float[][] withDeadTraces(float[][] traces, int count) {
    Arrays.setAll(traces, i -> traces[i] == null ? new float[count] : traces[i]);
    return traces;
  }
}
