package org.dipflow.internal.dsp.fit;

import static org.dipflow.internal.dsp.simd.MoveoutKernels.GROUP;
import static org.dipflow.internal.dsp.simd.MoveoutKernels.PHASES;
import static org.dipflow.internal.dsp.simd.MoveoutKernels.SEGMENT;

import java.util.Arrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.WindowedSinc;
import org.dipflow.internal.dsp.WorkspacePool;
import org.dipflow.internal.dsp.simd.MoveoutKernels;
import org.dipflow.internal.dsp.simd.SlantKernels;

/**
 * Spreads short waveforms along curves, and stacks along them: a Radon transform for any mix of
 * hyperbolas and lines.
 *
 * <pre>d(h, t) = Σ m(k, t − t_k(h))</pre>
 *
 * <p>The model is one row, with a segment of 8 samples centred on each curve k. A segment moves as
 * a whole, so a wavelet is not stretched, and each term of the sum is one vector addition. Times
 * are rounded to an eighth of a sample. They are worked out as they are needed, which costs less
 * than reading a table would, and no memory.
 */
public final class MoveoutOperator implements LinearOperator {
  /** The most samples that a trace may have. */
  public static final int MOST_SAMPLES = 500_000;

  private static final MoveoutKernels KERNELS = MoveoutKernels.BEST;
  private static final WindowedSinc SINC = new WindowedSinc(4, 4.6);
  private static final int TAPS = 2 * SINC.reach();
  // Before and after a trace: the interpolator's reach, and a place for segments that miss it.
  private static final int MARGIN = SINC.reach() + SEGMENT;
  private static final int TRACES_A_PIECE = 60;
  private static final int MOST_PIECES = 8;
  private static final float[][] PHASE_WEIGHTS = new float[PHASES][TAPS];
  private static final float[] ALL_WEIGHTS = new float[PHASES * TAPS];

  static {
    for (int phase = 0; phase < PHASES; phase++) {
      double[] weights = SINC.weights((double) phase / PHASES);
      for (int k = 0; k < TAPS; k++) {
        PHASE_WEIGHTS[phase][k] = (float) weights[k];
        ALL_WEIGHTS[phase * TAPS + k] = (float) weights[k];
      }
    }
  }

  /**
   * The traces that the curves cross.
   *
   * @param offsets in metres
   * @param start the time of the first sample
   */
  public record Traces(double[] offsets, double start, int samples, double interval) {}

  /** The phases of a group of traces, with a spare segment at each end, and their places. */
  private record Workspace(float[] phases, int[][] places, float[] padded) {}

  private final Traces traces;
  private final Loop loop;
  private final int stride;
  private final int piece;
  private final float[] a;
  private final float[] b;
  private final float[] c;
  private final float[] e;
  private final WorkspacePool<Workspace> spaces;

  /** The transform between some curves and some traces. */
  public MoveoutOperator(MoveoutCurves curves, Traces traces, Loop loop) {
    this.traces = traces;
    this.loop = loop;
    stride = traces.samples() + 2 * MARGIN;
    piece = Math.max(TRACES_A_PIECE, (traces.offsets().length + MOST_PIECES - 1) / MOST_PIECES);
    double rate = PHASES / traces.interval();
    a = scaled(curves.a(), rate * rate);
    b = scaled(curves.b(), rate * rate);
    c = scaled(curves.c(), rate);
    e = scaled(curves.e(), rate * rate);
    spaces =
        new WorkspacePool<>(
            () ->
                new Workspace(
                    new float[first(GROUP) + SEGMENT],
                    new int[GROUP][a.length],
                    new float[stride]));
  }

  private static float[] scaled(double[] values, double scale) {
    float[] result = new float[values.length];
    for (int k = 0; k < values.length; k++) {
      result[k] = (float) (scale * values[k]);
    }
    return result;
  }

  @Override
  public float[][] newModel() {
    return new float[1][SEGMENT * a.length];
  }

  @Override
  public float[][] newData() {
    return new float[traces.offsets().length][traces.samples()];
  }

  /** Where the phases of one trace of a group start. */
  private int first(int member) {
    return SEGMENT + member * PHASES * stride;
  }

  /** Finds where each segment starts in a group of traces. One that is short repeats its last. */
  private int[][] places(int from, int to, Workspace space) {
    double shift = MARGIN - (SEGMENT - 1) / 2.0 - traces.start() / traces.interval();
    for (int member = 0; member < GROUP; member++) {
      double offset = traces.offsets()[Math.min(from + member, to - 1)];
      KERNELS.place(
          a,
          b,
          c,
          e,
          (float) offset,
          (float) (PHASES * shift),
          PHASES * (stride - SEGMENT),
          first(member),
          stride,
          space.places()[member]);
    }
    return space.places();
  }

  @Override
  public void forward(float[][] model, float[][] data) {
    int[][] starts = new int[GROUP][PHASES * TAPS];
    for (int member = 0; member < GROUP; member++) {
      int first = first(member);
      Arrays.setAll(starts[member], j -> first + j / TAPS * stride + MARGIN - lag(j % TAPS));
    }
    loop.inPieces(
        data.length,
        piece,
        (from, to) -> {
          Workspace space = spaces.borrow();
          for (int i = from; i < to; i += GROUP) {
            Arrays.fill(space.phases(), 0);
            KERNELS.spread(model[0], places(i, to, space), space.phases());
            for (int j = i; j < Math.min(i + GROUP, to); j++) {
              Arrays.fill(data[j], 0);
              SlantKernels.BEST.sum(
                  data[j], 0, data[j].length, space.phases(), starts[j - i], ALL_WEIGHTS);
            }
          }
          spaces.release(space);
        });
  }

  private static int lag(int tap) {
    return tap + 1 - SINC.reach();
  }

  @Override
  public void adjoint(float[][] data, float[][] model) {
    int pieces = (data.length + piece - 1) / piece;
    float[][] sums = new float[pieces][];
    loop.run(
        pieces,
        p -> {
          sums[p] = p == 0 ? model[0] : new float[model[0].length];
          Arrays.fill(sums[p], 0);
          Workspace space = spaces.borrow();
          int end = (p + 1) * data.length / pieces;
          for (int i = p * data.length / pieces; i < end; i += GROUP) {
            Arrays.fill(space.phases(), 0);
            for (int j = i; j < Math.min(i + GROUP, end); j++) {
              oversample(data[j], j - i, space);
            }
            KERNELS.stack(space.phases(), places(i, end, space), sums[p]);
          }
          spaces.release(space);
        });
    for (int p = 1; p < pieces; p++) {
      RowArithmetic.add(model[0], 1, sums[p]);
    }
  }

  private void oversample(float[] trace, int member, Workspace space) {
    System.arraycopy(trace, 0, space.padded(), MARGIN, trace.length);
    int[] starts = new int[TAPS];
    for (int phase = 0; phase < PHASES; phase++) {
      int row = first(member) + phase * stride;
      for (int k = 0; k < TAPS; k++) {
        starts[k] = lag(k) - row;
      }
      SlantKernels.BEST.sum(
          space.phases(),
          row + SEGMENT,
          row + stride - SEGMENT,
          space.padded(),
          starts,
          PHASE_WEIGHTS[phase]);
    }
  }
}
