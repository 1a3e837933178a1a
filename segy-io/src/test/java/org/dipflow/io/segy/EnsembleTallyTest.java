package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnsembleTallyTest {
  private static final TimeAxis TIME = new TimeAxis(10, 0.004, 0);
  private static final int[] SIZES = {2, 7, 3};

  /** The sink that finishes has written the gathers of these numbers, and another the rest. */
  @ParameterizedTest
  @ValueSource(strings = {"012", "0112", "0", "02", "2", ""})
  void theLargestEnsembleIsStatedWhoeverWroteIt(String own, @TempDir Path folder)
      throws IOException {
    Path path = folder.resolve("out.sgy");
    Layout layout =
        Layout.of(TIME)
            .withGrouping(Layout.Grouping.GATHERS, List.of(HeaderKey.FLDR))
            .withChange(Layout.Change.RESIZED);
    Encoder encoder = new Io().encoder(path, layout);
    try (Sink finishing = encoder.open(path);
        Sink other = encoder.open(path)) {
      Sink.Position at = Sink.Position.START;
      for (int number = 0; number < SIZES.length; number++) {
        Map<String, Double> header = Map.of("fldr", number + 1.0);
        byte[] bytes =
            encoder.encode(
                Gather.of(TIME, Io.made(TIME, SIZES[number], unused -> header).traces()));
        other.write(bytes, at);
        for (int i = 0; i < own.length(); i++) {
          if (own.charAt(i) - '0' == number) {
            finishing.write(bytes, at);
          }
        }
        at = at.after(SIZES[number], bytes.length);
      }
      finishing.finish(at);
    }
    assertThat(ByteBuffer.wrap(Files.readAllBytes(path)).getShort(3212)).isEqualTo((short) 7);
  }
}
