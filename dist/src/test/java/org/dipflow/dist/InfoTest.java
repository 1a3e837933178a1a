package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfoTest {
  private static final int TRACE = 240 + 4 * 100;

  @TempDir Path folder;

  /** Shots of 12 traces 25 m apart, as SEG-Y with an ASCII text header. */
  private static ByteBuffer shots(String text, int... records) {
    ByteBuffer file = ByteBuffer.allocate(3600 + 12 * records.length * TRACE);
    file.put(String.format(Locale.ROOT, "%-3200s", text).getBytes(StandardCharsets.ISO_8859_1));
    file.putShort(3216, (short) 2000)
        .putShort(3220, (short) 100)
        .putShort(3224, (short) 5)
        .putShort(3254, (short) 1);
    var random = new Random(1);
    for (int i = 0; i < 12 * records.length; i++) {
      int at = at(i);
      file.putInt(at + 8, records[i / 12])
          .putInt(at + 36, 100 + 25 * (i % 12))
          .putShort(at + 114, (short) 100);
      for (int k = 0; k < 100; k++) {
        file.putFloat(at + 240 + 4 * k, (float) random.nextGaussian());
      }
    }
    return file;
  }

  private static int at(int trace) {
    return 3600 + trace * TRACE;
  }

  private Path save(ByteBuffer file, int length) throws IOException {
    var bytes = new byte[length];
    file.get(0, bytes);
    return Files.write(folder.resolve("in.sgy"), bytes);
  }

  private Path save(ByteBuffer file) throws IOException {
    return save(file, file.capacity());
  }

  private static JsonObject json(Path path) {
    return JsonParser.parseString(Cli.ok("info", path, "--json").out()).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({"out.sgy, segy", "out.su, su", "out.js, javaseis"})
  void describesEveryFormatAlike(String name, String format) throws IOException {
    Path path = folder.resolve(name);
    Cli.ok("convert", save(shots("C 1 A LINE", 7, 8, 9)), path);
    JsonObject info = json(path);
    assertThat(info.get("format").getAsString()).isEqualTo(format);
    assertThat(
            Stream.of(
                    "traces",
                    "samples",
                    "interval",
                    "gathers",
                    "largestGather",
                    "spacing",
                    "deadTraces")
                .map(key -> info.get(key).getAsDouble()))
        .containsExactly(36.0, 100.0, 0.002, 3.0, 12.0, 25.0, 0.0);
    assertThat(info.getAsJsonObject("headers").get("offset").toString())
        .isEqualTo("{\"first\":100,\"last\":375,\"max\":375,\"min\":100}");
    assertThat(info.getAsJsonArray("warnings")).isEmpty();
    assertThat(Cli.ok("info", path).out())
        .contains("3 gathers by fldr, 12 traces each", "25 m apart");
  }

  @Test
  void namesTheTracesThatLookWrong() throws IOException {
    ByteBuffer file = shots("C 1", 7, 8, 7);
    file.putShort(at(1) + 28, (short) 2)
        .putShort(at(2) + 28, (short) 6)
        .putFloat(at(3) + 300, Float.NaN);
    file.put(at(4) + 240, new byte[400])
        .putFloat(at(17) + 300, 1e4f)
        .putShort(at(18) + 108, (short) 40);
    for (int k = 0; k < 100; k++) {
      file.putFloat(at(25) + 240 + 4 * k, k % 2 == 0 ? 1 : -1)
          .putFloat(at(30) + 240 + 4 * k, 1e-5f * (k - 50));
    }
    assertThat(Cli.ok("info", save(file)).out())
        .contains(
            "36: 32 live, 1 dead, 1 all zero, 1 not finite, 1 auxiliary",
            "treated as dead: trace 4",
            "all zero: trace 5",
            "stronger than the neighbours (see the kill step): trace 18",
            "weaker than the neighbours (see the kill step): trace 31",
            "peak value: trace 26",
            "different times",
            "fldr 7 comes again at trace 25");
  }

  @Test
  void aCutOffFileIsDescribedAndStillFails() throws IOException {
    Cli cut = Cli.run("info", save(shots("C 1", 7, 8), at(20) + 300));
    assertThat(cut.code()).isEqualTo(1);
    assertThat(cut.out()).contains("20, all live");
    assertThat(cut.err()).contains("trace 21", "byte " + at(20));
  }

  @Test
  void aTextHeaderCannotDriveTheTerminal() throws IOException {
    Path path = save(shots("C 1 BEFORE \033]0;title\007 \2332J AFTER", 1));
    for (Cli result : List.of(Cli.ok("info", path), Cli.ok("info", path, "--json"))) {
      assertThat(result.out())
          .contains("BEFORE", "AFTER")
          .doesNotContainPattern("[\\p{Cc}&&[^\\r\\n]]");
    }
  }

  @Test
  void knowsTheTrapsOfTheFieldFiles() {
    assertThat(Cli.ok("info", Cli.shared("data/field/viking_small.segy")).out())
        .contains("4 gathers by fldr", "25 m apart", "1500 samples", "counit");
    assertThat(json(Cli.shared("data/field/stanford_blast_13x13.sgy")).get("deadTraces").getAsInt())
        .isEqualTo(86);
    assertThat(json(Cli.shared("data/field/gpr_radarmap_Path18.sgy")).get("interval").getAsDouble())
        .isEqualTo(97e-12);
    assertThat(Cli.ok("info", Cli.shared("data/field/ozdata16.su")).out())
        .contains("kill step): trace 2", "no trace spacing");
    assertThat(json(Cli.shared("data/segy/text.sgy")).get("samples").getAsInt()).isEqualTo(1);
  }
}
