package org.dipflow.app.picture;

import java.util.stream.Stream;

/**
 * Gathers any number of traces, one by one, into an array no larger than a picture can show. Like
 * {@link CellResampler}, it averages under a triangle.
 */
public final class TraceShrinker {
  private final float[][] columns;
  private final double[] weights;
  private final CellResampler down;
  private final long traces;
  private long next;

  /** For this many traces and samples, to at most this many columns and rows. */
  public TraceShrinker(long traces, int samples, int width, int height) {
    this.traces = traces;
    columns = new float[(int) Math.min(traces, width)][Math.min(samples, height)];
    weights = new double[columns.length];
    down = new CellResampler(samples, columns[0].length, true);
  }

  /** Traces as they look in at most so many pixels. */
  public static float[][] shrink(float[][] traces, int width, int height) {
    var shrinker = new TraceShrinker(traces.length, traces[0].length, width, height);
    Stream.of(traces).forEach(shrinker::add);
    return shrinker.columns();
  }

  /** Takes the next trace. */
  public void add(float[] trace) {
    float[] shorter = down.apply(trace);
    double position = (next++ + 0.5) * columns.length / traces - 0.5;
    int left = (int) Math.floor(position);
    blend(left, 1 - (position - left), shorter);
    blend(left + 1, position - left, shorter);
  }

  private void blend(int index, double weight, float[] trace) {
    if (index >= 0 && index < columns.length && weight > 0) {
      weights[index] += weight;
      float share = (float) (weight / weights[index]);
      float[] column = columns[index];
      for (int t = 0; t < column.length; t++) {
        column[t] = (1 - share) * column[t] + share * trace[t];
      }
    }
  }

  /** The result, {@code [column][row]}, over the same extent as the traces. */
  public float[][] columns() {
    return columns;
  }
}
