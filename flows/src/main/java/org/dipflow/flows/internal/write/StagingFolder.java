package org.dipflow.flows.internal.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;

/**
 * A hidden folder beside an output, in which the output grows until it is whole. It is locked, so
 * that two runs cannot write one output.
 */
public final class StagingFolder implements Closeable {
  private final OutputPath output;
  private final Path folder;
  private final FileChannel lock;

  private StagingFolder(OutputPath output, Path folder) throws IOException {
    this.output = output;
    this.folder = Files.createDirectories(folder);
    lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** The folder of an output, whose links are resolved. */
  static Path beside(Path target) {
    return target.resolveSibling("." + target.getFileName() + ".partial");
  }

  /**
   * Opens the folder, making any missing parents, and empties it unless a run is to go on in it.
   */
  static StagingFolder open(OutputPath output, boolean resume) throws IOException {
    Path folder = beside(output.target());
    StagingFolder staging;
    try {
      staging = new StagingFolder(output, folder);
    } catch (IOException e) {
      // The user has never heard of the hidden folder.
      throw OutputPath.failure(output.path() + " into " + folder.getParent(), e);
    }
    if (!staging.tryLock()) {
      staging.close();
      throw new DataException("another run is writing " + output.path());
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
    if (Files.exists(folder.resolve("replaced")) && !Files.exists(output.target())) {
      Files.move(folder.resolve("replaced"), output.target());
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

  /** The bytes of an output that is a file, with those that its sink keeps beside it. */
  long fileBytes() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().startsWith(data().toString()))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  /** What was written, by its name to be. The output comes last, since it names its companions. */
  private Map<OutputPath, Path> contents() {
    Map<OutputPath, Path> contents = new LinkedHashMap<>();
    output.companions().forEach((ending, name) -> contents.put(name, Path.of(data() + ending)));
    contents.values().removeIf(Files::notExists);
    contents.put(output, data());
    return contents;
  }

  /** Puts the finished output on the disk. */
  void seal() throws IOException {
    for (var content : contents().entrySet()) {
      content.getKey().seal(content.getValue());
    }
  }

  /**
   * Gives the sealed output its name.
   *
   * @throws DataException if that is taken, and the output has got another
   */
  void commit() throws IOException {
    List<String> diverted = new ArrayList<>();
    for (var content : contents().entrySet()) {
      OutputPath name = content.getKey();
      Path taken = name.install(content.getValue(), folder.resolve("replaced"));
      if (!taken.equals(name.target())) {
        diverted.add(
            name.path()
                + " has appeared or changed during the run, and is left as it is; the result is kept as "
                + taken);
      }
    }
    if (!diverted.isEmpty()) {
      throw new DataException(String.join("\n", diverted));
    }
  }

  /** Removes the folder with all that is in it. */
  void discard() throws IOException {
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
