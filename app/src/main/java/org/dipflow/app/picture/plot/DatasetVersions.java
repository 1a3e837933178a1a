package org.dipflow.app.picture.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dipflow.app.picture.DisplayGain;
import org.dipflow.app.picture.TraceDisplays;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;

/**
 * Datasets with the same traces, such as before and after a filter. They are read in step, a block
 * at a time, and share one gain.
 */
final class DatasetVersions {
  private static final int BLOCK_SAMPLES = 4 << 20;

  /**
   * Traces of one gather.
   *
   * @param gather as the first dataset has them
   * @param samples {@code [panel][trace][time]}, on the common axis and after the gain
   */
  record GatherVersions(Gather gather, float[][][] samples) {}

  private final List<IndexedInput> inputs;
  private final boolean difference;
  private final PlottedTraces selection;
  private final TimeAxis time;
  private final DisplayGain gain;

  DatasetVersions(List<IndexedInput> inputs, PlottedTraces selection, PlotRequest request)
      throws IOException {
    this.inputs = inputs;
    this.selection = selection;
    difference = request.difference();
    time = selection.time(request.time());
    gain = request.gainOn(time);
  }

  PlottedTraces selection() {
    return selection;
  }

  Layout layout() {
    return inputs.get(0).layout();
  }

  TimeAxis time() {
    return time;
  }

  DisplayGain gain() {
    return gain;
  }

  int datasets() {
    return inputs.size();
  }

  /** One for each dataset, and one for the difference. */
  int panels() {
    return inputs.size() + (difference ? 1 : 0);
  }

  /** Reads the selection in order; of more blocks than {@code most}, an even sample. */
  void read(long most, Consumer<GatherVersions> reader) throws IOException {
    int size =
        Math.max(
            1,
            Math.min(
                8192, BLOCK_SAMPLES / panels() / Math.max(time.count(), layout().time().count())));
    long blocks = selection.runs().stream().mapToLong(run -> (run.count() + size - 1) / size).sum();
    long stride = (blocks - 1) / most + 1;
    long index = 0;
    for (PlottedTraces.GatherStretch run : selection.runs()) {
      long parts = (run.count() + size - 1) / size;
      for (long part = 0; part < parts; part++) {
        long from = part * run.count() / parts;
        if (index++ % stride == 0) {
          reader.accept(block(run.first() + from, (int) ((part + 1) * run.count() / parts - from)));
        }
      }
    }
  }

  private GatherVersions block(long first, int count) throws IOException {
    List<Gather> gathers = new ArrayList<>();
    for (IndexedInput input : inputs) {
      gathers.add(input.read(first, count));
    }
    float[][][] samples = new float[panels()][count][];
    for (int i = 0; i < count; i++) {
      List<float[]> versions = new ArrayList<>();
      for (Gather gather : gathers) {
        versions.add(onAxis(gather.traces().get(i)));
      }
      gain.apply(versions, time.interval());
      if (difference) {
        versions.add(TraceDisplays.minus(versions.get(0), versions.get(1)));
      }
      for (int panel = 0; panel < samples.length; panel++) {
        samples[panel][i] = versions.get(panel);
      }
    }
    return new GatherVersions(gathers.get(0), samples);
  }

  /** A copy at the nearest samples of the axis. A dead trace is blank, whatever it holds. */
  private float[] onAxis(Trace trace) {
    float[] placed = new float[time.count()];
    double shift = Math.rint(time.indexOf(trace.header().get(HeaderKey.DELRT)));
    double from = Math.max(0, shift);
    double to = Math.min(placed.length, shift + trace.samples().length);
    if (from < to && trace.kind() != Trace.Kind.DEAD) {
      System.arraycopy(
          trace.samples(), (int) (from - shift), placed, (int) from, (int) (to - from));
    }
    return placed;
  }
}
