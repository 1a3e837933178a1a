package org.dipflow.io.javaseis;

import java.util.List;
import org.dipflow.spi.data.HeaderKey;
import org.jspecify.annotations.Nullable;

/** Sees whether the gather key rises in equal steps, so that it can name the frame axis. */
final class KeyProgression {
  private final OutputPlan plan;
  private @Nullable HeaderKey key;
  private double first;
  private double step = 1;
  private int latest = -1;

  KeyProgression(OutputPlan plan) {
    this.plan = plan;
    List<HeaderKey> keys = plan.layout().keys();
    List<HeaderKey> usual =
        List.of(
            HeaderKey.FLDR,
            HeaderKey.EP,
            HeaderKey.CDP,
            HeaderKey.TRACF,
            HeaderKey.ILINE,
            HeaderKey.XLINE);
    key = keys.size() == 1 && usual.contains(keys.get(0)) ? keys.get(0) : null;
  }

  /** Takes the next header record, which belongs to a zero-based gather. */
  void accept(int gather, byte[] record) {
    if (key == null) {
      return;
    }
    double value = plan.map().get(record, OutputFields.labelOf(key));
    if (gather > latest && gather == 0) {
      first = value;
    } else if (gather > latest && gather == 1) {
      step = value - first;
    }
    latest = gather;
    if (step < 1 || value != Math.rint(value) || value != first + gather * step) {
      key = null;
    }
  }

  /** The axis of so many frames: by the key if that is regular, and otherwise by count. */
  FrameworkAxis axis(int frames) {
    return key == null || latest < 0 || step > Integer.MAX_VALUE
        ? FrameworkAxis.counting(OutputFields.FRAME, plan.unit(), frames, 1, 1)
        : FrameworkAxis.counting(
            OutputFields.labelOf(key), plan.unit(), frames, (long) first, (long) step);
  }
}
