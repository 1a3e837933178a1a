package org.dipflow.internal.dsp;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;
import org.dipflow.internal.dsp.BatchFft.Block;
import org.dipflow.internal.dsp.simd.Butterflies;
import org.dipflow.internal.dsp.simd.LaneFft;

/**
 * The spectra of real traces, in bands for a {@link BatchFft} across the traces. Unlike {@link
 * BandedFft} it never moves single numbers, but a band's frequencies are spread over the whole
 * spectrum. So it is the faster one where every frequency is wanted. Threads may share it.
 *
 * <p>A trace of N = 16·M samples is M rows as it lies, and lane l holds its phase x(16·r + l).
 * Those are transformed over r, to X_l(b). Then band b gets, in one lane for each q from −8 to 7,
 *
 * <pre>X(b + q·M) = Σ X_l(b)·exp(−2πi·l·(b + q·M)/N)</pre>
 *
 * <p>The bands from 0 to M/2 hold each frequency, or its negative.
 */
public final class PolyphaseFft {
  // Two real traces travel as one complex one. A task takes so many such pairs.
  private static final int PIECE = 16;

  /** X_l(b) of trace m, at {@code m · stride + b · LANES + l}. */
  public record Phases(float[] re, float[] im) {}

  private final BatchFft fft;
  private final int stride;
  private final LaneFft.Turns[] turns;

  /** A transform of at least a length. */
  public PolyphaseFft(int least) {
    fft = new BatchFft(RealFft.fastLength((least + LANES - 1) / LANES));
    // An odd number of rows keeps a band's rows out of each other's place in the cache.
    stride = (bands() | 1) * LANES;
    turns = new LaneFft.Turns[bands()];
    Arrays.setAll(turns, band -> LaneFft.Turns.of((double) band / length()));
  }

  /** The number of samples, with padding. */
  public int length() {
    return LANES * fft.length();
  }

  /** The number of bands. */
  public int bands() {
    return fft.length() / 2 + 1;
  }

  /** What a lane adds to its band's number to give its frequency, in cycles a padded trace. */
  public int frequency(int lane) {
    int q = LaneFft.harmonic(lane);
    return (2 * q < LANES ? q : q - LANES) * fft.length();
  }

  /** Room for so many traces. */
  public Phases room(int traces) {
    int size = (traces + traces % 2) * stride;
    return new Phases(new float[size], new float[size]);
  }

  /** Fills some {@link #room} from traces, which are padded with zeros. */
  public void forward(float[][] traces, Phases phases, Loop loop) {
    loop.inPieces(
        (traces.length + 1) / 2,
        PIECE,
        (from, to) -> {
          Block block = fft.borrow();
          for (int m = 2 * from; m < 2 * to; m += 2) {
            forward(traces, m, block, phases);
          }
          fft.release(block);
        });
  }

  private void forward(float[][] traces, int m, Block block, Phases phases) {
    load(traces[m], block.re());
    load(m + 1 < traces.length ? traces[m + 1] : new float[0], block.im());
    fft.transform(block);
    fft.separate(block, pair(m), phases.re, phases.im);
  }

  private void load(float[] trace, float[] rows) {
    BatchFft.clear(rows, trace.length / LANES, fft.length());
    System.arraycopy(trace, 0, rows, 0, trace.length);
  }

  /** Writes a band of so many traces as the first rows of a block. */
  public void take(Phases phases, int band, int traces, Block block) {
    LaneFft.BEST.forward(
        turns[band],
        traces,
        new LaneFft.Rows(phases.re, phases.im, band * LANES, stride),
        new LaneFft.Rows(block.re(), block.im(), 0, LANES));
  }

  /** The reverse of {@link #take}. The block is used up. */
  public void put(Block block, int band, int traces, Phases phases) {
    // Exchanging the parts conjugates the exponent.
    LaneFft.BEST.transposed(
        turns[band],
        traces,
        new LaneFft.Rows(block.im(), block.re(), 0, LANES),
        new LaneFft.Rows(phases.im, phases.re, band * LANES, stride));
  }

  /**
   * The first samples of the real traces whose every band has been {@linkplain #put put}. The
   * phases are used up.
   */
  public float[][] inverse(Phases phases, int count, int samples, Loop loop) {
    if (count % 2 == 1) {
      // What an earlier use left here would round into the trace that it travels with.
      BatchFft.clear(phases.re, count * stride / LANES, (count + 1) * stride / LANES);
      BatchFft.clear(phases.im, count * stride / LANES, (count + 1) * stride / LANES);
    }
    float[][] traces = new float[count][];
    loop.inPieces(
        (count + 1) / 2,
        PIECE,
        (from, to) -> {
          Block block = fft.borrow();
          for (int m = 2 * from; m < 2 * to; m += 2) {
            fft.combine(phases.re, phases.im, pair(m), 1f / length(), block);
            fft.transformBack(block);
            traces[m] = Arrays.copyOf(block.re(), samples);
            if (m + 1 < count) {
              traces[m + 1] = Arrays.copyOf(block.im(), samples);
            }
          }
          fft.release(block);
        });
    return traces;
  }

  private Butterflies.Pair pair(int m) {
    return new Butterflies.Pair(fft.length(), bands(), m * stride, (m + 1) * stride);
  }
}
