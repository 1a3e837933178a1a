package org.dipflow.flows.internal.read;

import java.util.Locale;
import org.dipflow.spi.DataException;

/** What the heap can hold. */
public final class HeapBudget {
  /** Tells the user how to get a larger heap. */
  public static final String REMEDY =
      "give Java more memory, as in DIPFLOW_JAVA_OPTS=-Xmx16g, or choose smaller gathers with 'gather'";

  // A gather is there as read, as filtered and as encoded; a filter's own work needs as much again.
  private static final int LEAST_COPIES = 4;
  private static final int USUAL_COPIES = 10;

  private HeapBudget() {}

  private static double bytes(long traces, int samples) {
    return traces * (4.0 * samples + 400);
  }

  /** Refuses a gather that cannot fit. */
  public static void require(long traces, int samples) {
    long heap = Runtime.getRuntime().maxMemory();
    if (LEAST_COPIES * bytes(traces, samples) > heap
        || bytes(traces, samples) > Integer.MAX_VALUE - 1024) {
      throw new DataException(
          String.format(
              Locale.ROOT,
              "a gather of %d traces of %d samples needs at least %.0f MB, and the heap has %d MB (a gather's limit is 2 GB of samples); %s",
              traces,
              samples,
              LEAST_COPIES * bytes(traces, samples) / 1e6,
              heap / 1_000_000,
              REMEDY));
    }
  }

  /** How many such gathers may be in work at once. */
  public static int room(long traces, int samples) {
    return (int)
        Math.max(
            1,
            Math.min(
                1 << 20,
                Runtime.getRuntime().maxMemory()
                    / Math.max(1, USUAL_COPIES * bytes(traces, samples))));
  }
}
