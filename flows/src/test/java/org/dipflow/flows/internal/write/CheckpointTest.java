package org.dipflow.flows.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Sink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private static final String VERSION_1 =
      """
      version=1
      flow=f
      inputs=i
      arithmetic=dipflow 1.0.0 on scalar code
      replacing=7
      boot=an earlier one
      written=9 9 900 36000
      synced=4 4 400 16000
      """;

  @TempDir Path folder;

  @Test
  void readsVersion1AndAfterARestartTrustsOnlyWhatWasSynced() throws IOException {
    Files.writeString(folder.resolve("checkpoint"), VERSION_1);
    Checkpoint loaded = Checkpoint.load(folder).orElseThrow();
    assertThat(loaded.durable())
        .isEqualTo(new Checkpoint.Mark(4, List.of(new Sink.Position(4, 400, 16000))));
    loaded.save(folder);
    assertThat(folder.resolve("checkpoint")).hasContent(VERSION_1);
  }

  @Test
  void fallsBackOnTheSyncedOneIfACrashEmptiedTheLatest() throws IOException {
    Files.writeString(folder.resolve("checkpoint.synced"), VERSION_1);
    Files.writeString(folder.resolve("checkpoint"), "");
    assertThat(Checkpoint.load(folder).orElseThrow().durable().units()).isEqualTo(4);
  }

  @Test
  void refusesALaterVersion() throws IOException {
    Files.writeString(folder.resolve("checkpoint"), "version=2\n");
    assertThatThrownBy(() -> Checkpoint.load(folder))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("format version 2");
  }
}
