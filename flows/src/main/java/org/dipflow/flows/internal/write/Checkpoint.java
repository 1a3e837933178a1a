package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Sink;

/**
 * How far a run has come. Written data outlives a killed process but not a crashed machine, and
 * syncing is slow. So there are two marks: a frequent one that holds until the machine restarts,
 * and a rare one that was synced.
 *
 * @param replacing a digest of the existing outputs that the run was allowed to replace
 */
record Checkpoint(
    RunFingerprint fingerprint, String replacing, String boot, Mark written, Mark synced) {
  static final int VERSION = 1;
  static final String FILE = "checkpoint";

  /** A number of finished units, and where each output then stood. */
  record Mark(long units, List<Sink.Position> positions) {
    static Mark start(int outputs) {
      return new Mark(0, Collections.nCopies(outputs, Sink.Position.START));
    }

    String text() {
      return units
          + positions.stream()
              .map(at -> " " + at.gathers() + " " + at.traces() + " " + at.bytes())
              .collect(Collectors.joining());
    }

    static Mark parse(String text) {
      long[] n = Stream.of(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
      return new Mark(
          n[0],
          IntStream.range(0, n.length / 3)
              .mapToObj(i -> new Sink.Position(n[3 * i + 1], n[3 * i + 2], n[3 * i + 3]))
              .toList());
    }
  }

  /** Names this start of this machine; empty where the system does not tell. */
  static String currentBoot() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
    } catch (IOException e) {
      return "";
    }
  }

  /** The furthest mark that can be trusted now. */
  Mark durable() {
    return !boot.isEmpty() && boot.equals(currentBoot()) ? written : synced;
  }

  void save(Path folder) throws IOException {
    String text =
        String.join(
            "\n",
            "version=" + VERSION,
            "flow=" + fingerprint.flow(),
            "inputs=" + fingerprint.inputs(),
            "arithmetic=" + fingerprint.arithmetic(),
            "replacing=" + replacing,
            "boot=" + boot,
            "written=" + written.text(),
            "synced=" + synced.text(),
            "");
    OutputPath.writeOwn(folder.resolve(FILE), text.getBytes(StandardCharsets.UTF_8));
  }

  /** The checkpoint in a folder, unless there is none that is whole. */
  static Optional<Checkpoint> load(Path folder) throws IOException {
    // Release 1.0 did not sync the first of these files, and kept the second against a crash.
    for (Path file : List.of(folder.resolve(FILE), folder.resolve(FILE + ".synced"))) {
      var saved = new Properties();
      try (InputStream in = Files.newInputStream(file)) {
        saved.load(in);
        if (saved.containsKey("version")
            && !saved.getProperty("version").equals(String.valueOf(VERSION))) {
          throw new UsageException(
              "cannot resume: "
                  + file
                  + " has format version "
                  + saved.getProperty("version")
                  + ", and this dipflow reads version "
                  + VERSION
                  + "; upgrade dipflow, or run without --resume to start again");
        }
        UnaryOperator<String> get = key -> saved.getProperty(key, "");
        return Optional.of(
            new Checkpoint(
                new RunFingerprint(get.apply("flow"), get.apply("inputs"), get.apply("arithmetic")),
                get.apply("replacing"),
                get.apply("boot"),
                Mark.parse(get.apply("written")),
                Mark.parse(get.apply("synced"))));
      } catch (NoSuchFileException | IllegalArgumentException e) {
        // Missing or damaged: try the older one.
      }
    }
    return Optional.empty();
  }
}
