package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that passes through all formats comes back the same. */
class FormatRoundTripTest {
  private static final List<String> KEYS =
      List.of(
          "tracl", "fldr", "tracf", "cdp", "cdpt", "trid", "nhs", "offset", "sx", "sy", "gx", "gy",
          "gelev", "delrt", "tstat", "year", "ns", "dt");

  @TempDir Path folder;

  private Path through(Path start, List<String> endings) {
    Path current = start;
    for (String ending : endings) {
      Path next = folder.resolve(current.getFileName() + "." + ending);
      Cli.ok("convert", current, next);
      current = next;
    }
    return current;
  }

  private static void assertSame(Path actual, Path expected, List<String> keys) throws IOException {
    List<Trace> got = Cli.traces(actual);
    List<Trace> wanted = Cli.traces(expected);
    assertThat(got).hasSameSizeAs(wanted);
    for (int i = 0; i < got.size(); i++) {
      assertThat(Arrays.equals(got.get(i).samples(), wanted.get(i).samples()))
          .as("samples")
          .isTrue();
      for (String name : keys) {
        HeaderKey key = HeaderKey.parse(name);
        assertThat(got.get(i).header().get(key))
            .as(name)
            .isCloseTo(wanted.get(i).header().get(key), within(1e-9));
      }
    }
  }

  /** An SU file of random shots, made byte by byte. */
  private Path randomShots(Random random) throws IOException {
    int samples = 20 + random.nextInt(230);
    short interval = (short) (100 + random.nextInt(8000));
    short delay = (short) (random.nextInt(200) - 100);
    var file = new ByteArrayOutputStream();
    for (int shot = 1, shots = 1 + random.nextInt(4); shot <= shots; shot++) {
      for (int channel = 1, fold = 4 + random.nextInt(9); channel <= fold; channel++) {
        ByteBuffer trace = ByteBuffer.allocate(240 + 4 * samples);
        trace
            .putInt(0, random.nextInt(1 << 20))
            .putInt(8, shot * shot)
            .putInt(12, channel)
            .putInt(20, random.nextInt());
        trace
            .putShort(28, (short) (channel == 1 ? 1 : random.nextInt(13)))
            .putShort(32, (short) random.nextInt(3));
        trace
            .putInt(36, 25 * channel)
            .putInt(40, random.nextInt())
            .putShort(68, (short) -1000)
            .putShort(70, (short) -100);
        trace
            .putInt(72, 500_000_001)
            .putInt(80, 500_000_001 + 2500 * channel)
            .putShort(88, (short) 1);
        trace
            .putShort(102, (short) random.nextInt())
            .putShort(108, delay)
            .putShort(114, (short) samples)
            .putShort(116, interval);
        for (trace.putShort(156, (short) 1999).position(240); trace.hasRemaining(); ) {
          trace.putFloat((float) random.nextGaussian());
        }
        file.write(trace.array());
      }
    }
    return Files.write(folder.resolve("shots.su"), file.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void randomShotsSurviveAnyOrderOfFormats(long seed) throws IOException {
    var random = new Random(seed);
    Path start = randomShots(random);
    List<String> endings = new ArrayList<>(List.of("sgy", "js", "js", "su", "rsf", "rsf"));
    Collections.shuffle(endings, random);
    assertSame(through(start, endings), start, KEYS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"F3_very_small.sgy", "volve10r12-full-twt-arb.sgy", "wghs_masw_6shots.sgy"})
  void fieldDataSurvivesJavaSeis(String name) throws IOException {
    Path start = Cli.shared("data/field/" + name);
    List<String> keys =
        HeaderKey.standard().stream()
            .map(HeaderKey::name)
            .filter(key -> !key.matches("scal..|counit"))
            .toList();
    assertSame(through(start, List.of("js", "js", "sgy")), start, keys);
  }

  @Test
  void readsWhatTheJavaSeisLibraryWrote() throws IOException {
    assertSame(
        Cli.shared("data/javaseis/unnumbered.js"),
        Cli.shared("data/field/land_line_18shots.sgy"),
        List.of());
  }

  @Test
  void aFilterKeepsTheFramesInTheirPlaces() throws IOException {
    Path start = Cli.shared("data/javaseis/float4d.js");
    Path out = folder.resolve("out.js");
    for (int run = 0; run < 2; run++) {
      Cli.ok("apply", "fk-fan", "pass-above=6 ms/trace", "-i", start, "-o", out, "--force");
    }
    assertThat(out.resolve("TraceMap")).hasSameBinaryContentAs(start.resolve("TraceMap"));
    Files.writeString(out.resolve("notes.txt"), "mine");
    assertThat(Cli.run("convert", start, out, "--force").code()).isEqualTo(2);
    assertThat(out.resolve("notes.txt")).exists();
  }
}
