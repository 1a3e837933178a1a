package org.dipflow.plugin.denoise;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.Spectra;

/**
 * The f-k spectra of windows that overlap by half on both axes. Each is tapered by a sine on the
 * way in and on the way out, and sin² + cos² = 1, so the windows sum to the section again. The
 * section is mirrored at its sides, where zeros would dim the outer traces.
 *
 * <p>A strip is the windows on the same traces. Its spectra are indexed {@code [frequency][k·stride
 * + window]}, for the wavenumber k. Threads may share it.
 */
final class WindowedFk {
  private final int width;
  private final int length;
  private final int traces;
  private final int samples;
  private final PanelFft overTime;
  private final BatchFft overTraces;
  private final float[] acrossTaper;
  private final float[] downTaper;

  /** Windows of even, fast sizes, over a section of so many traces and samples. */
  WindowedFk(int width, int length, int traces, int samples) {
    this.width = width;
    this.length = length;
    this.traces = traces;
    this.samples = samples;
    overTime = new PanelFft(length);
    overTraces = new BatchFft(width);
    acrossTaper = sine(width);
    downTaper = sine(length);
  }

  private static float[] sine(int size) {
    float[] taper = new float[size];
    for (int i = 0; i < size; i++) {
      taper[i] = (float) Math.sin(Math.PI * (i + 0.5) / size);
    }
    return taper;
  }

  int strips() {
    return (traces - 1) / (width / 2) + 2;
  }

  /** The windows in a strip. */
  int windows() {
    return (samples - 1) / (length / 2) + 2;
  }

  int stride() {
    return (windows() + LANES - 1) / LANES * LANES;
  }

  int wavenumbers() {
    return width;
  }

  /** The dip of a cell, without sign, in samples a trace. */
  double slope(int frequency, int k) {
    return k == 0 ? 0 : (double) Math.min(k, width - k) * length / (width * frequency);
  }

  Spectra forward(float[][] section, int strip) {
    float[][] pieces = new float[width * stride()][length];
    for (int x = 0; x < width; x++) {
      int mirrored = Math.floorMod((strip - 1) * width / 2 + x, 2 * traces);
      float[] trace = section[Math.min(mirrored, 2 * traces - 1 - mirrored)];
      for (int window = 0; window < windows(); window++) {
        float[] piece = pieces[x * stride() + window];
        int start = (window - 1) * length / 2;
        for (int t = Math.max(0, -start), end = Math.min(length, samples - start); t < end; t++) {
          piece[t] = acrossTaper[x] * downTaper[t] * trace[start + t];
        }
      }
    }
    Spectra spectra = overTime.forward(pieces, overTime.bins(), Loop.SERIAL);
    transformOverTraces(spectra.re(), spectra.im());
    return spectra;
  }

  /** Adds a strip to a section, and overwrites its spectra. Only neighbouring strips overlap. */
  void addInverse(Spectra spectra, int strip, float[][] section) {
    transformOverTraces(spectra.im(), spectra.re());
    float[][] pieces = new float[width * stride()][length];
    overTime.addInverse(spectra, pieces, Loop.SERIAL);
    int first = (strip - 1) * width / 2;
    for (int x = Math.max(0, -first); x < Math.min(width, traces - first); x++) {
      float[] trace = section[first + x];
      float across = acrossTaper[x] / width;
      for (int window = 0; window < windows(); window++) {
        float[] piece = pieces[x * stride() + window];
        int start = (window - 1) * length / 2;
        for (int t = Math.max(0, -start), end = Math.min(length, samples - start); t < end; t++) {
          trace[start + t] += across * downTaper[t] * piece[t];
        }
      }
    }
  }

  private void transformOverTraces(float[][] re, float[][] im) {
    BatchFft.Block block = overTraces.borrow();
    int stride = stride();
    for (int f = 0; f < re.length; f++) {
      for (int window = 0; window < stride; window += LANES) {
        for (int x = 0; x < width; x++) {
          System.arraycopy(re[f], x * stride + window, block.re(), x * LANES, LANES);
          System.arraycopy(im[f], x * stride + window, block.im(), x * LANES, LANES);
        }
        overTraces.transform(block);
        for (int k = 0; k < width; k++) {
          System.arraycopy(block.re(), k * LANES, re[f], k * stride + window, LANES);
          System.arraycopy(block.im(), k * LANES, im[f], k * stride + window, LANES);
        }
      }
    }
    overTraces.release(block);
  }
}
