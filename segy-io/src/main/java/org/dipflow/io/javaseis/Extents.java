package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;

/** One stream of bytes, the samples or the headers, cut into numbered files of equal size. */
final class Extents {
  private record Extent(Path file, long length) {}

  private final String name;
  private final List<Path> folders;
  private final boolean unnumbered;
  private final long size;
  private final long statedLength;
  private final Map<Long, Extent> found = new ConcurrentHashMap<>();

  /**
   * The stream of a name.
   *
   * @param folders where extents may lie, in the order to try
   */
  Extents(Path dataset, String name, List<Path> folders) throws IOException {
    this.name = name;
    this.folders = folders;
    Path description = dataset.resolve(name + ".xml");
    // The JavaSeis library itself may write the whole stream as one file without a number.
    unnumbered =
        Files.isRegularFile(dataset.resolve(name)) && !Files.exists(dataset.resolve(name + 0));
    if (Files.exists(description) && !unnumbered) {
      Parset manager = ParsetReader.read(description);
      size = manager.whole("VFIO_EXTSIZE", 0, Long.MAX_VALUE);
      String length = manager.text("VFIO_MAXPOS");
      statedLength = length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
    } else {
      size = Long.MAX_VALUE;
      statedLength = 0;
    }
  }

  /**
   * The folders that may hold a dataset's extents. {@code VirtualFolders.xml} gives only the roots
   * of secondary storage. Below a root, SeisSpace and jseisio repeat the last three parts of the
   * dataset's path, and TeaSeis all of it that lies below its data home.
   */
  static List<Path> folders(Path dataset) throws IOException {
    Set<Path> folders = new LinkedHashSet<>();
    Path description = dataset.resolve(DatasetFolder.VIRTUAL_FOLDERS);
    Path home = dataset.toAbsolutePath().normalize();
    if (Files.exists(description)) {
      for (Parset.Par par : ParsetReader.read(description).pars()) {
        if (!par.name().matches("(FILESYSTEM|DIR)-\\d+")) {
          continue;
        }
        String place = String.join(" ", par.items()).replaceFirst(",\\s*[A-Z_]*$", "");
        Path root;
        try {
          root = home.resolve(place).normalize();
        } catch (InvalidPathException e) {
          throw new DataException(
              DatasetFolder.VIRTUAL_FOLDERS + " names no valid path: " + place, e);
        }
        if (par.name().startsWith("DIR") || root.equals(home)) {
          folders.add(root);
        } else {
          addBelow(root, home, folders);
          addBelow(root, dataset.toRealPath(), folders);
        }
      }
    }
    folders.add(home);
    return List.copyOf(folders);
  }

  private static void addBelow(Path root, Path dataset, Set<Path> folders) {
    int parts = dataset.getNameCount();
    IntStream.concat(IntStream.of(Math.max(0, parts - 3)), IntStream.range(0, parts))
        .filter(first -> first < parts)
        .forEach(first -> folders.add(root.resolve(dataset.subpath(first, parts))));
  }

  /** Whether the stream is said to have a length. Older TeaSeis states one byte too few. */
  boolean isSaidToHold(long bytes) {
    return statedLength == bytes || statedLength == bytes - 1;
  }

  /** Hears that an extent ends early. */
  interface CutOff {
    /** The extent ends at a byte, after so many of the records that were asked for. */
    void at(Path file, long length, int whole);
  }

  /** How many of some consecutive records are there. */
  int whole(long position, int records, int recordBytes, CutOff cutOff) throws IOException {
    long end = position + (long) records * recordBytes;
    for (long at = position; at < end; ) {
      Extent extent = extent(at);
      long within = at % size;
      long wanted = Math.min(end - at, size - within);
      if (extent.length < within + wanted) {
        int whole = (int) ((at - position + Math.max(0, extent.length - within)) / recordBytes);
        cutOff.at(extent.file, extent.length, whole);
        return whole;
      }
      at += wanted;
    }
    return records;
  }

  private Extent extent(long position) throws IOException {
    if (size == 0) {
      throw new DataException("VFIO_EXTSIZE in " + name + ".xml is 0; restore the file");
    }
    long number = position / size;
    Extent known = found.get(number);
    if (known != null) {
      return known;
    }
    for (Path folder : folders) {
      Path file = folder.resolve(unnumbered ? name : name + number);
      if (Files.isRegularFile(file)) {
        var extent = new Extent(file, Files.size(file));
        found.put(number, extent);
        return extent;
      }
    }
    throw new DataException(
        "%s%s holds traces and is missing; put it in one of these folders: %s"
            .formatted(name, number, folders.stream().limit(40).toList()));
  }

  /** Reads bytes. Each call opens its own file, so that thousands of extents need no handles. */
  byte[] read(long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.position() < length) {
      long at = position + bytes.position();
      Path file = extent(at).file;
      bytes.limit((int) Math.min(length, bytes.position() + Math.min(length, size - at % size)));
      try (FileChannel channel = FileChannel.open(file)) {
        if (channel.read(bytes, at % size) < 0) {
          throw new DataException(
              file + " has been cut off at byte " + channel.size() + " since it was opened");
        }
      }
    }
    return bytes.array();
  }

  /** The extents that hold traces, once {@link #whole} has seen every frame. */
  List<Path> files() {
    return found.values().stream().map(Extent::file).sorted().toList();
  }
}
