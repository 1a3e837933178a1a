package org.dipflow.flows.internal.cluster;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.flows.internal.stage.WorkUnit;
import org.dipflow.flows.internal.write.NamedSink;
import org.dipflow.flows.internal.write.OutputPath;
import org.dipflow.spi.io.Sink;

/**
 * The units from {@code first} up to {@code end}: one task in each stage. Either may run twice,
 * even at once.
 */
record UnitRange(long first, long end) implements Serializable {
  /** How much of an output some gathers make. */
  record Size(long gathers, long traces, long bytes) implements Serializable {
    static final Size NONE = new Size(0, 0, 0);

    Size plus(Size more) {
      return new Size(gathers + more.gathers, traces + more.traces, bytes + more.bytes);
    }

    Sink.Position position() {
      return new Sink.Position(gathers, traces, bytes);
    }
  }

  /** What the first stage tells the driver. */
  record Tally(
      List<Size> sizes, List<String> notes, List<String> warnings, boolean killed, boolean spared)
      implements Serializable {}

  /** A file whose failed writes name it. */
  private static final class PartFile extends FileOutputStream {
    private final Path path;

    PartFile(Path path) throws IOException {
      super(path.toFile());
      this.path = path;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        super.write(bytes, from, length);
      } catch (IOException e) {
        throw OutputPath.failure(path, e);
      }
    }
  }

  private Path file(SharedRun share) {
    return Path.of(share.folder(), "part-" + first);
  }

  /** Processes the units into a file that gets its name only when whole. */
  ClusterRun.Task<Tally> processing(SharedRun share) {
    return checkCancelled -> process(share, checkCancelled);
  }

  private Tally process(SharedRun share, Runnable checkCancelled) throws IOException {
    SharedRun.Planned planned = share.planned();
    Size[] sizes = new Size[share.outputs().size()];
    Arrays.fill(sizes, Size.NONE);
    Path attempt = Path.of(share.folder(), "attempt-" + UUID.randomUUID());
    try (var file = new PartFile(attempt);
        var out = new DataOutputStream(new BufferedOutputStream(file))) {
      for (long unit = first; unit < end; unit++) {
        checkCancelled.run();
        for (WorkUnit.Block block : planned.pass().process(unit)) {
          out.writeInt(block.output());
          out.writeInt(block.traces());
          out.writeInt(block.bytes().length);
          out.write(block.bytes());
          sizes[block.output()] =
              sizes[block.output()].plus(new Size(1, block.traces(), block.bytes().length));
        }
      }
      out.writeInt(-1);
    } catch (IOException | RuntimeException e) {
      share.forget();
      Files.deleteIfExists(attempt);
      throw e;
    }
    Files.move(attempt, file(share), StandardCopyOption.ATOMIC_MOVE);
    return new Tally(
        List.of(sizes),
        planned.messages().notes(),
        planned.messages().warnings(),
        planned.pass().screen().hasKilled(),
        planned.pass().screen().hasSpared());
  }

  /** A part, with how much of each output comes before it. */
  record Placed(UnitRange part, List<Size> before) implements Serializable {
    /** Copies the part into the outputs, and tells its gathers. */
    ClusterRun.Task<Long> storing(SharedRun share) {
      return checkCancelled -> store(share);
    }

    private long store(SharedRun share) throws IOException {
      List<Pipeline.Outlet> outlets = share.planned().pass().outlets();
      Sink.Position[] at = before.stream().map(Size::position).toArray(Sink.Position[]::new);
      List<Sink> sinks = new ArrayList<>();
      long gathers = 0;
      // The part is opened first: once the run is over it is gone, and a late twin of this task
      // touches nothing.
      try (var in =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(part.file(share))))) {
        for (int i = 0; i < at.length; i++) {
          sinks.add(
              NamedSink.open(
                  outlets.get(i).write().path(),
                  outlets.get(i).encoder(),
                  Path.of(share.outputs().get(i))));
        }
        for (int output = in.readInt(); output >= 0; output = in.readInt(), gathers++) {
          int traces = in.readInt();
          byte[] bytes = new byte[in.readInt()];
          in.readFully(bytes);
          sinks.get(output).write(bytes, at[output]);
          at[output] = at[output].after(traces, bytes.length);
        }
        for (Sink sink : sinks) {
          sink.sync();
        }
      } finally {
        for (Sink sink : sinks) {
          sink.close();
        }
      }
      return gathers;
    }
  }
}
