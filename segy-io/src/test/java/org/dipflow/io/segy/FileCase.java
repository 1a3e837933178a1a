package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A folder, a log, and short ways to put bytes through the formats. */
abstract class FileCase {
  @TempDir Path folder;
  final Io io = new Io();

  Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  Io.Data read(Tape tape, Object... overrides) throws IOException {
    return io.read(file("in.sgy", tape.segy()), overrides);
  }

  byte[] written(Io.Data data, String name, Object... options) throws IOException {
    return Files.readAllBytes(io.write(data, folder.resolve(name), options));
  }

  /** The data as read back from a file, with no override. */
  Io.Data through(Io.Data data, String name, Object... options) throws IOException {
    return io.read(io.write(data, folder.resolve(name), options));
  }

  static void assertHolds(Io.Data data, int traces, int samples) {
    assertThat(data.samples()).hasDimensions(traces, samples);
    assertThat(data.get(traces - 1, "tracl")).isEqualTo(traces);
    assertThat(data.samples()[traces - 1][samples - 1])
        .isEqualTo(Tape.value(traces - 1, samples - 1));
  }
}
