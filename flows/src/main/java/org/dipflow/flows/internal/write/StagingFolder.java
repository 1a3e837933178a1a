package org.dipflow.flows.internal.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;

/**
 * A hidden folder beside an output, in which the output grows until it is whole. It is locked, so
 * that two runs cannot write one output.
 */
public final class StagingFolder implements Closeable {
  /** Writes a whole file. */
  public interface Content {
    void write(Path file) throws IOException;
  }

  private final Path target;
  private final Path folder;
  private final FileChannel lock;

  private StagingFolder(Path target, Path folder, FileChannel lock) {
    this.target = target;
    this.folder = folder;
    this.lock = lock;
  }

  /** Writes a small output, such as a picture, after the checks of {@link #check}. */
  public static void write(Path target, Collection<Path> inputs, boolean force, Content content)
      throws IOException {
    check(target, inputs, force);
    try (StagingFolder staging = open(target, false)) {
      try {
        content.write(staging.data());
        staging.commit();
      } finally {
        staging.discard();
      }
    }
  }

  /** Refuses a file that is an input, is not a plain file, or exists and may not be replaced. */
  public static void check(Path target, Collection<Path> inputs, boolean force) throws IOException {
    refuseInputs(target, inputs);
    refuseExisting(target, Files.isRegularFile(target), force);
  }

  static void refuseInputs(Path target, Collection<Path> inputs) throws IOException {
    Path real = real(target);
    for (Path input : inputs) {
      if (Files.exists(input)
          && (input.toRealPath().startsWith(real)
              || (Files.exists(target) && Files.isSameFile(input, target)))) {
        throw new UsageException(
            target
                + " is an input of this run, and is never replaced; choose another name for the output");
      }
    }
  }

  static void refuseExisting(Path target, boolean replaceable, boolean force) {
    if (Files.exists(target) && !replaceable) {
      throw new UsageException(
          target
              + " exists and is not an output of this kind, so not even --force replaces it; choose another name");
    }
    if (Files.exists(target) && !force) {
      throw new UsageException(target + " exists; add --force to replace it");
    }
  }

  /** The path with links resolved, as far as it exists. */
  public static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return Files.exists(absolute) || parent == null
        ? absolute.toRealPath()
        : real(parent).resolve(absolute.getFileName()).normalize();
  }

  static Path folderOf(Path target) throws IOException {
    Path real = real(target);
    return real.resolveSibling("." + real.getFileName() + ".partial");
  }

  /** A failure names the output, since the user has never heard of the hidden folder. */
  private static Path makeFolder(Path target) throws IOException {
    Path folder = folderOf(target);
    try {
      return Files.createDirectories(folder);
    } catch (FileSystemException e) {
      String cause =
          e instanceof AccessDeniedException
              ? "permission denied"
              : Objects.requireNonNullElse(e.getReason(), e.getFile() + " is in the way");
      throw new IOException(
          "cannot write "
              + target
              + " into "
              + folder.getParent()
              + ": "
              + cause
              + "; choose another folder",
          e);
    }
  }

  /**
   * Opens the folder, making any missing parents, and empties it unless a run is to go on in it.
   */
  public static StagingFolder open(Path target, boolean resume) throws IOException {
    Path folder = makeFolder(target);
    var staging =
        new StagingFolder(
            real(target),
            folder,
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    if (!staging.tryLock()) {
      staging.close();
      throw new DataException("another run is writing " + target);
    }
    staging.putBack();
    if (!resume) {
      staging.empty();
    }
    return staging;
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some cluster file systems have no locks; the run is still sound alone.
      return true;
    }
  }

  /** Undoes the first half of replacing a folder, if the second never came. */
  private void putBack() throws IOException {
    if (Files.exists(folder.resolve("replaced")) && !Files.exists(target)) {
      Files.move(folder.resolve("replaced"), target);
    }
  }

  /** The folder, which may also hold the run's scratch files. */
  public Path folder() {
    return folder;
  }

  /** Where the output grows. */
  public Path data() {
    return folder.resolve("data");
  }

  /** Gives the finished output its name. */
  public void commit() throws IOException {
    if (Files.isDirectory(target) || (Files.isDirectory(data()) && Files.exists(target))) {
      Files.move(target, folder.resolve("replaced"));
    }
    Files.move(data(), target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes the folder with all that is in it. */
  public void discard() throws IOException {
    putBack();
    empty();
    lock.close();
    Files.deleteIfExists(folder.resolve("lock"));
    Files.deleteIfExists(folder);
  }

  private void empty() throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          if (!path.equals(folder) && !path.equals(folder.resolve("lock"))) {
            Files.deleteIfExists(path);
          }
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
