package org.dipflow.flows.internal.read;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.dipflow.spi.DataException;

/** Notices a file that changes while it is being read, so that no result mixes two versions. */
public final class InputWatch {
  private static final long LEAST_PAUSE = TimeUnit.SECONDS.toNanos(1);

  private final Map<Path, Stamp> stamps = new LinkedHashMap<>();
  private long due = System.nanoTime() + LEAST_PAUSE;

  /**
   * A file's state, alike on every machine that mounts it.
   *
   * @param content its size and modification time
   * @param changed the time of its last change of any kind, which no copy can set back
   * @param access its mode, owner and links, whose changes move that time too
   */
  private record Stamp(String content, String changed, String access) {
    static Stamp of(Path file) throws IOException {
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      Map<String, Object> now;
      try {
        now =
            Files.readAttributes(
                file, (unix ? "unix:ctime,mode,uid,gid,nlink," : "") + "size,lastModifiedTime");
      } catch (NoSuchFileException e) {
        now = Map.of();
      }
      return new Stamp(
          now.get("size") + " " + now.get("lastModifiedTime"),
          String.valueOf(now.get("ctime")),
          now.get("mode") + " " + now.get("uid") + " " + now.get("gid") + " " + now.get("nlink"));
    }

    boolean stillHolds(Stamp now) {
      return content.equals(now.content)
          && (changed.equals(now.changed) || !access.equals(now.access));
    }
  }

  /** Watches a file from now on. A folder is left out: others may add to it. */
  public void add(Path file) throws IOException {
    if (!stamps.containsKey(file) && Files.isRegularFile(file)) {
      stamps.put(file, Stamp.of(file));
    }
  }

  /** Fails if a file has changed or gone. */
  public void check() throws IOException {
    for (Map.Entry<Path, Stamp> file : stamps.entrySet()) {
      if (!file.getValue().stillHolds(Stamp.of(file.getKey()))) {
        throw new DataException(
            file.getKey()
                + " has changed during the run, so the result cannot be trusted; run again once"
                + " no other program writes it");
      }
    }
  }

  /** Checks at once, unless that would take longer than reading so many traces did. */
  void checkAfterRead(int traces) throws IOException {
    if (stamps.size() <= 4L * traces) {
      check();
    } else {
      checkNowAndThen();
    }
  }

  /** Checks so seldom that it takes no noticeable time, however many the files. */
  public synchronized void checkNowAndThen() throws IOException {
    long start = System.nanoTime();
    if (start - due >= 0) {
      check();
      due = start + Math.max(LEAST_PAUSE, 200 * (System.nanoTime() - start));
    }
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(stamps.size());
    for (Map.Entry<Path, Stamp> file : stamps.entrySet()) {
      out.writeUTF(file.getKey().toString());
      out.writeUTF(file.getValue().content);
      out.writeUTF(file.getValue().changed);
      out.writeUTF(file.getValue().access);
    }
  }

  static InputWatch load(DataInput in) throws IOException {
    var watch = new InputWatch();
    for (int left = in.readInt(); left > 0; left--) {
      watch.stamps.put(Path.of(in.readUTF()), new Stamp(in.readUTF(), in.readUTF(), in.readUTF()));
    }
    return watch;
  }
}
