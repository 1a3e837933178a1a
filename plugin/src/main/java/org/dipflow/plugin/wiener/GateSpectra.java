package org.dipflow.plugin.wiener;

import static org.dipflow.internal.dsp.simd.NeighbourProducts.CROSS_IM;
import static org.dipflow.internal.dsp.simd.NeighbourProducts.CROSS_RE;
import static org.dipflow.internal.dsp.simd.NeighbourProducts.ROW;
import static org.dipflow.internal.dsp.simd.NeighbourProducts.SUMS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.BlendedWindows;
import org.dipflow.internal.dsp.WorkspacePool;
import org.dipflow.internal.dsp.simd.Convolution;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.internal.dsp.simd.NeighbourProducts;
import org.dipflow.spi.data.Panel;

/** The auto- and cross-spectra of neighbouring traces, in time gates of one length. */
final class GateSpectra {
  /** A pair counts only if its traces are live for about as long in the gate. */
  private static final double ALIKE = 0.75;

  /** Pairs of neighbours among the traces that are transformed together. */
  private static final int PAIRS = 2 * ROW - 1;

  private final BatchFft fft;
  private final FrequencyBands bands;
  private final float[] taper;
  private final int[][] bandRows;
  private final WorkspacePool<GroupScratch> spare = new WorkspacePool<>(GroupScratch::new);

  GateSpectra(int gate, FrequencyBands bands) {
    this.bands = bands;
    fft = new BatchFft(bands.length());
    bandRows = new int[bands.count()][];
    Arrays.setAll(
        bandRows,
        b ->
            IntStream.range(bands.edges()[b], bands.edges()[b + 1])
                .flatMap(k -> IntStream.of(k, k == 0 ? 0 : fft.length() - k))
                .map(k -> k * ROW)
                .toArray());
    taper = new float[gate];
    for (int t = 0; t < gate; t++) {
      taper[t] = (float) Math.sin(Math.PI * (t + 0.5) / gate);
    }
  }

  /**
   * Gives the estimate of each window of traces, in the gates from {@code first} to below {@code
   * last}. A window that has no pair of live neighbours is left out.
   */
  void estimate(
      Panel panel,
      BlendedWindows gates,
      int first,
      int last,
      BlendedWindows windows,
      EstimateSink sink) {
    double[][][][] sums = new double[last - first][windows.count()][3][bands.count()];
    int[][] pairs = new int[last - first][windows.count()];
    int start = gates.start(first);
    GroupScratch work = spare.borrow();
    for (int trace = 0; trace + 1 < panel.size(); trace += PAIRS) {
      work.load(panel.samples(), trace, start, gates.start(last - 1) + taper.length);
      for (int g = first; g < last; g++) {
        work.transform(gates.start(g) - start);
        work.weigh(panel, trace, gates.start(g));
        for (int w = 0; w < windows.count(); w++) {
          int from = Math.max(0, windows.start(w) - trace);
          int to = Math.min(PAIRS, windows.start(w) + windows.size() - 1 - trace);
          if (from < to) {
            pairs[g - first][w] += work.addTo(sums[g - first][w], from, to);
          }
        }
      }
    }
    spare.release(work);
    for (int g = 0; g < sums.length; g++) {
      for (int w = 0; w < windows.count(); w++) {
        double[][] sum = sums[g][w];
        if (pairs[g][w] > 0) {
          sink.accept(first + g, w, SignalShare.of(bands, sum[1], sum[2], sum[0], pairs[g][w]));
        }
      }
    }
  }

  /** Takes estimates. */
  interface EstimateSink {
    void accept(int gate, int window, SignalShare estimate);
  }

  /** One thread's space for a group of traces. */
  private final class GroupScratch {
    private final BatchFft.Block block = fft.borrow();
    private final float[] products = new float[bands.count() * SUMS];
    private final float[] total = new float[2 * ROW];
    private final float[] scales = new float[PAIRS + 1];
    private final boolean[] counts = new boolean[PAIRS];
    private final float[][] byTrace = new float[PAIRS + 1][3 * bands.count()];
    private final float[][] rows = new float[PAIRS + 1][];
    private final float[] powerWeights = new float[PAIRS + 1];
    private final float[] crossWeights = new float[PAIRS + 1];
    private final int[] starts = new int[PAIRS + 1];
    private final float[] sum = new float[bands.count()];
    private float[] even = new float[0];
    private float[] odd = even;

    /** Lays the samples from {@code from} to below {@code to} across the lanes. */
    void load(float[][] traces, int first, int from, int to) {
      if (even.length < (to - from) * ROW) {
        even = new float[(to - from) * ROW];
        odd = new float[even.length];
      }
      if (first + 2 * ROW > traces.length) {
        Arrays.fill(even, 0);
        Arrays.fill(odd, 0);
      }
      // A few rows at a time stay in the first-level cache.
      for (int t = from; t < to; t += 128) {
        for (int i = 0; i < 2 * ROW && first + i < traces.length; i++) {
          spread(
              traces[first + i],
              t,
              Math.min(to, t + 128),
              i % 2 == 0 ? even : odd,
              i / 2 - from * ROW);
        }
      }
    }

    private static void spread(float[] trace, int from, int to, float[] block, int shift) {
      for (int t = from; t < to; t++) {
        block[t * ROW + shift] = trace[t];
      }
    }

    void transform(int firstRow) {
      NeighbourProducts.BEST.taper(even, firstRow, taper, block.re());
      NeighbourProducts.BEST.taper(odd, firstRow, taper, block.im());
      fft.pad(block, taper.length);
      fft.transform(block);

      Arrays.fill(total, 0);
      for (int b = 0; b < bands.count(); b++) {
        NeighbourProducts.BEST.sum(block.re(), block.im(), bandRows[b], products, b * SUMS);
        Kernels.BEST.addScaled(total, 0, total.length, 1, products, b * SUMS);
      }
    }

    /** Scales each trace to unit power, so that a loud one cannot outvote the rest. */
    void weigh(Panel panel, int first, int start) {
      int before = 0;
      for (int i = 0; i <= PAIRS; i++) {
        int live = 0;
        float power = total[place(i)];
        if (first + i < panel.size() && power > 1e-30f) {
          int end = Math.min(panel.liveTo(first + i), start + taper.length);
          live = Math.max(0, end - Math.max(panel.liveFrom(first + i), start));
        }
        scales[i] = live > 0 ? (float) (1 / Math.sqrt(power)) : 0;
        if (i > 0) {
          counts[i - 1] = Math.min(before, live) > ALIKE * Math.max(before, live);
        }
        before = live;
      }
      for (int i = 0; i <= PAIRS; i++) {
        float[] row = byTrace[i];
        int n = bands.count();
        for (int b = 0, at = place(i); b < n; b++, at += SUMS) {
          row[b] = products[at];
          row[n + b] = products[at + CROSS_RE];
          row[2 * n + b] = products[at + CROSS_IM];
        }
      }
    }

    /** Adds the pairs that count to the sums of power, Re C and Im C, and returns their number. */
    int addTo(double[][] sums, int from, int to) {
      int n = bands.count();
      int pairs = 0;
      for (int i = from; i < to; i++) {
        pairs += counts[i] ? 1 : 0;
      }
      for (int i = from; i <= to; i++) {
        boolean next = i < to && counts[i];
        boolean previous = i > from && counts[i - 1];
        powerWeights[i - from] =
            ((next ? 0.5f : 0) + (previous ? 0.5f : 0)) * scales[i] * scales[i];
        crossWeights[i - from] = next ? scales[i] * scales[i + 1] : 0;
        rows[i - from] = byTrace[i];
      }
      for (int part = 0; part < 3; part++) {
        Arrays.fill(starts, part * n);
        Convolution.BEST.combine(
            sum, 0, n, part == 0 ? powerWeights : crossWeights, rows, starts, to - from + 1);
        for (int b = 0; b < n; b++) {
          sums[part][b] += sum[b];
        }
      }
      return pairs;
    }

    private static int place(int trace) {
      return trace % 2 * ROW + trace / 2;
    }
  }
}
