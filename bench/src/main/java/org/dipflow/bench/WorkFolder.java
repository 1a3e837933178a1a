package org.dipflow.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the inputs and outputs lie. */
record WorkFolder(Path path) {
  private static final Path MEMORY = Path.of("/dev/shm");

  // All forms of all inputs and the largest output, for each gather of the full workload.
  private static final long BYTES_A_GATHER = 55_000_000;

  /**
   * A folder in memory that is removed at the end, so that no disk decides; or, without room for
   * that, one in the build's folder that keeps the inputs for the next time.
   */
  static WorkFolder choose(int gathers) throws IOException {
    if (!Files.isWritable(MEMORY)
        || Files.getFileStore(MEMORY).getUsableSpace() < BYTES_A_GATHER * gathers) {
      return at(Shell.ROOT.resolve("bench/target/work"));
    }
    var folder = new WorkFolder(Files.createTempDirectory(MEMORY, "dipflow-bench"));
    Runtime.getRuntime().addShutdownHook(new Thread(folder::remove));
    return folder;
  }

  static WorkFolder at(Path path) throws IOException {
    return new WorkFolder(Files.createDirectories(path).toAbsolutePath());
  }

  boolean isInMemory() throws IOException {
    return Files.getFileStore(path).type().equals("tmpfs");
  }

  private void remove() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("remove " + path + ", which takes up memory", e);
    }
  }
}
