package org.dipflow.plugin.optimum;

import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.plugin.optimum.SpreadTiling.ReceiverTile;

/** The spectra of one gather, and those of its signal as the tiles add up to it. */
final class GatherSpectra {
  /** Frequencies to a task. */
  static final int BLOCK = 8;

  private final PanelFft fft;
  private final Loop loop;
  private final double step;
  private final Spectra data;
  private final Spectra signal;

  GatherSpectra(float[][] traces, double interval, PanelFft fft, Loop loop) {
    this.fft = fft;
    this.loop = loop;
    step = 1 / (fft.length() * interval);
    data = fft.forward(traces, fft.bins(), loop);
    signal = Spectra.zeros(fft.bins(), traces.length);
  }

  /** What is done with the frequencies from one bin up to another. */
  interface BinTask {
    void run(int from, int to);
  }

  /** Runs a task on each block of frequencies, in parallel. */
  void forBlocks(BinTask task) {
    loop.run(
        (bins() + BLOCK - 1) / BLOCK,
        block -> task.run(block * BLOCK, Math.min(bins(), (block + 1) * BLOCK)));
  }

  int bins() {
    return data.bins();
  }

  /** In Hz. */
  double frequency(int bin) {
    return bin * step;
  }

  /** A tile's data at one frequency. */
  ReceiverField read(ReceiverTile tile, int bin) {
    int[] traces = tile.receivers();
    float[] re = data.re()[bin];
    float[] im = data.im()[bin];
    ReceiverField field = ReceiverField.zeros(traces.length);
    for (int k = 0; k < traces.length; k++) {
      field.re()[k] = re[traces[k]];
      field.im()[k] = im[traces[k]];
    }
    return field;
  }

  /** Adds a tile's share of the signal at one frequency. */
  void add(ReceiverTile tile, int bin, ReceiverField estimate) {
    int[] traces = tile.receivers();
    float[] re = signal.re()[bin];
    float[] im = signal.im()[bin];
    for (int k = 0; k < traces.length; k++) {
      re[traces[k]] += (float) (tile.shares()[k] * estimate.re()[k]);
      im[traces[k]] += (float) (tile.shares()[k] * estimate.im()[k]);
    }
  }

  /** Overwrites traces with the signal. */
  void writeTo(float[][] traces) {
    fft.inverse(signal, traces, loop);
  }
}
