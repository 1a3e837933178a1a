package org.dipflow.io.javaseis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dipflow.spi.DataException;

/** The frames that hold traces, in order, and where each starts among all the stored traces. */
final class FrameIndex {
  private static final int MAX_FILLED = 1 << 24;

  private int[] frames = new int[16];
  private long[] starts = new long[17];
  private int size;

  /** Says how many of a frame's traces are really there. */
  interface FoldCheck {
    int whole(int frame, int fold, long firstTrace) throws IOException;
  }

  /** Reads the TraceMap, and checks each frame as it comes, so that absurd sizes fail at once. */
  static FrameIndex read(Path folder, Framework framework, FoldCheck check) throws IOException {
    var index = new FrameIndex();
    int frames = framework.frames();
    if (!framework.mapped()) {
      for (int frame = 0;
          frame < frames && index.traces() == (long) frame * framework.slots();
          frame++) {
        index.add(frame, check.whole(frame, framework.slots(), index.traces()));
      }
      return index;
    }
    Path map = folder.resolve(DatasetFolder.MAP);
    long length = Files.isRegularFile(map) ? Files.size(map) : 0;
    if (length < 4L * frames) {
      throw new DataException(
          "TraceMap is %s, and %s frames need %s bytes; copy the dataset again"
              .formatted(
                  length == 0 ? "missing or empty" : "cut off at byte " + length,
                  frames,
                  4L * frames));
    }
    try (InputStream in = Files.newInputStream(map)) {
      ByteBuffer folds = ByteBuffer.allocate(0);
      for (int frame = 0; frame < frames; frame++) {
        if (!folds.hasRemaining()) {
          folds = ByteBuffer.wrap(in.readNBytes(1 << 16)).order(framework.order());
        }
        int fold = folds.getInt();
        if (fold < 0 || fold > framework.slots()) {
          throw new DataException(
              "TraceMap gives frame %s a fold of %s, where 0 to %s fit; restore the file"
                  .formatted(frame + 1, fold, framework.slots()));
        }
        if (fold > 0) {
          index.add(frame, check.whole(frame, fold, index.traces()));
        }
      }
    }
    return index;
  }

  /** Appends a frame, unless it is empty. */
  void add(int frame, int fold) {
    if (fold == 0) {
      return;
    }
    if (size == MAX_FILLED) {
      throw new DataException(
          "more than " + MAX_FILLED + " frames hold traces, which is the limit; split the dataset");
    }
    if (size == frames.length) {
      frames = Arrays.copyOf(frames, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size + 1);
    }
    frames[size] = frame;
    starts[size + 1] = starts[size] + fold;
    size++;
  }

  int size() {
    return size;
  }

  long traces() {
    return starts[size];
  }

  /** The number in the framework of the frame at a place in this index. */
  int frame(int place) {
    return frames[place];
  }

  long start(int place) {
    return starts[place];
  }

  int fold(int place) {
    return (int) (starts[place + 1] - starts[place]);
  }

  /** The place of the frame that holds a trace. */
  int placeOf(long trace) {
    int found = Arrays.binarySearch(starts, 0, size, trace);
    return found >= 0 ? found : -found - 2;
  }
}
