package org.dipflow.io.javaseis;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;

/** Turns what the sinks have staged into a dataset. After a crash it can run again. */
final class DatasetAssembly {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final OpenOption[] FRESH = {
    StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING
  };

  private final Path folder;
  private final OutputPlan plan;
  private final Log log;

  /** The gathers in order, each with the frame where its samples are staged. */
  private final FrameIndex staged = new FrameIndex();

  private final byte[] used;
  private final KeyProgression progression;

  DatasetAssembly(Path folder, OutputPlan plan, Log log) {
    this.folder = folder;
    this.plan = plan;
    this.log = log;
    used = new byte[plan.fields().bytes()];
    progression = new KeyProgression(plan);
  }

  void complete(long traces) throws IOException {
    survey(traces);
    FrameIndex gathers = plan.isSection() ? joined() : staged;
    boolean inPlace =
        IntStream.range(0, staged.size())
            .allMatch(
                i -> staged.frame(i) > (i == 0 ? FrameEncoder.NO_FRAME : staged.frame(i - 1)));
    if (!inPlace && plan.frameSource().isPresent()) {
      log.note(
          "the gathers no longer fit the input's axes, so each becomes a frame of a 3-D dataset");
    }
    var shape = new OutputShape(plan, gathers, inPlace, progression);
    List<HeaderField> kept = plan.fields().kept(used, shape.headers());
    Framework framework = shape.framework(packed(kept));

    writeHeaders(gathers, shape, kept, framework);
    writeMap(gathers, shape, framework);
    int last = gathers.size() - 1;
    long slots = last < 0 ? 0 : (shape.frame(last) + 1L) * framework.slots();
    if (inPlace || plan.isSection()) {
      adoptSamples(
          plan.isSection() ? FrameSink.LOOSE : FrameSink.PLACED, gathers, shape, framework);
    } else {
      moveSamples(framework);
    }
    extend(DatasetFolder.SAMPLES, slots * plan.sampleBytes());
    extend(DatasetFolder.HEADERS, slots * framework.headerBytes());
    MetadataWriter.write(folder, plan.name(), framework, traces > 0);
  }

  private DataInputStream stagedHeaders() throws IOException {
    Path file = folder.resolve(FrameSink.HEADERS);
    return new DataInputStream(
        Files.exists(file)
            ? new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES)
            : InputStream.nullInputStream());
  }

  /** Finds the gathers, and the fields that they use. */
  private void survey(long traces) throws IOException {
    byte[] record = new byte[used.length + FrameEncoder.PREFIX_BYTES];
    ByteBuffer view = ByteBuffer.wrap(record);
    try (DataInputStream in = stagedHeaders()) {
      for (long trace = 0; trace < traces; trace++) {
        if (in.readNBytes(record, 0, record.length) < record.length
            || view.getInt(used.length) < 1
            || (trace < staged.traces()
                && view.getInt(used.length) != staged.fold(staged.size() - 1))) {
          throw new DataException(
              "trace " + (trace + 1) + " of the output was never stored; run again from the start");
        }
        if (trace == staged.traces()) {
          staged.add(view.getInt(used.length + Integer.BYTES), view.getInt(used.length));
        }
        progression.accept(plan.isSection() ? 0 : staged.size() - 1, record);
        for (int i = 0; i < used.length; i++) {
          used[i] |= record[i];
        }
      }
    }
  }

  private FrameIndex joined() {
    if (staged.traces() > Integer.MAX_VALUE) {
      throw new DataException("the section has more traces than a JavaSeis frame can hold");
    }
    var one = new FrameIndex();
    one.add(0, (int) staged.traces());
    return one;
  }

  /** Other readers add up the entries, so there must be no gaps, and no padding but an entry. */
  private static List<HeaderField> packed(List<HeaderField> fields) {
    List<HeaderField> packed = new ArrayList<>();
    int end = 0;
    for (HeaderField field : fields) {
      packed.add(field.movedTo(end));
      end += field.bytes();
    }
    if (end % 4 != 0) {
      packed.add(
          new HeaderField(
              "PAD_" + end, "Padding", HeaderField.ElementType.BYTESTRING, 4 - end % 4, end));
    }
    return packed;
  }

  private void writeHeaders(
      FrameIndex gathers, OutputShape shape, List<HeaderField> kept, Framework framework)
      throws IOException {
    byte[] record = new byte[used.length + FrameEncoder.PREFIX_BYTES];
    byte[] packed = new byte[framework.headerBytes()];
    ByteBuffer pending = ByteBuffer.allocate(Math.max(BUFFER_BYTES, packed.length));
    try (DataInputStream in = stagedHeaders();
        FileChannel out = FileChannel.open(extent(DatasetFolder.HEADERS), FRESH)) {
      for (int gather = 0; gather < gathers.size(); gather++) {
        long position = (long) shape.frame(gather) * framework.slots() * packed.length;
        int fold = gathers.fold(gather);
        for (int slot = 0; slot < fold; slot++) {
          in.readFully(record);
          shape.number(record, gather, slot, fold);
          for (int i = 0; i < kept.size(); i++) {
            kept.get(i).copy(record, framework.fields().get(i), packed);
          }
          if (pending.put(packed).remaining() < packed.length || slot == fold - 1) {
            FrameSink.put(out, pending.flip(), position);
            position += pending.limit();
            pending.clear();
          }
        }
      }
    }
  }

  private void writeMap(FrameIndex gathers, OutputShape shape, Framework framework)
      throws IOException {
    try (var out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve(DatasetFolder.MAP))))) {
      int gather = 0;
      for (int frame = 0, frames = framework.frames(); frame < frames; frame++) {
        boolean filled = gather < gathers.size() && shape.frame(gather) == frame;
        out.writeInt(Integer.reverseBytes(filled ? gathers.fold(gather++) : 0));
      }
    }
  }

  /** Takes over a staged file in which every frame is in its place already. */
  private void adoptSamples(String name, FrameIndex gathers, OutputShape shape, Framework framework)
      throws IOException {
    Path samples = extent(DatasetFolder.SAMPLES);
    if (Files.exists(folder.resolve(name))) {
      Files.move(folder.resolve(name), samples, StandardCopyOption.REPLACE_EXISTING);
    }
    int last = gathers.size() - 1;
    long slots = last < 0 ? 0 : (long) shape.frame(last) * framework.slots() + gathers.fold(last);
    try (FileChannel out =
        FileChannel.open(samples, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (out.size() < slots * plan.sampleBytes()) {
        throw lostSamples();
      }
      out.truncate(slots * plan.sampleBytes());
    }
  }

  /** Copies each gather's samples to the frame of its own number. */
  private void moveSamples(Framework framework) throws IOException {
    long bytes = plan.sampleBytes();
    try (FileChannel out = FileChannel.open(extent(DatasetFolder.SAMPLES), FRESH)) {
      for (int gather = 0; gather < staged.size(); gather++) {
        boolean loose = staged.frame(gather) == FrameEncoder.NO_FRAME;
        long from =
            bytes * (loose ? staged.start(gather) : (long) staged.frame(gather) * plan.slots());
        long end = from + bytes * staged.fold(gather);
        out.position(bytes * gather * framework.slots());
        try (FileChannel in =
            FileChannel.open(folder.resolve(loose ? FrameSink.LOOSE : FrameSink.PLACED))) {
          if (in.size() < end) {
            throw lostSamples();
          }
          while (from < end) {
            from += in.transferTo(from, end - from, out);
          }
        }
      }
    }
  }

  private static DataException lostSamples() {
    return new DataException("samples of the output were never stored; run again from the start");
  }

  /** Other readers read whole frames, so the last one gets its empty slots. */
  private void extend(String stream, long length) throws IOException {
    try (FileChannel out = FileChannel.open(extent(stream), StandardOpenOption.WRITE)) {
      if (out.size() < length) {
        FrameSink.put(out, ByteBuffer.allocate(1), length - 1);
      }
    }
  }

  private Path extent(String stream) {
    return folder.resolve(stream + 0);
  }
}
