package org.dipflow.spi.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tables and quantities with random damage are read or refused with a message, without a hang or a
 * huge allocation. {@code -Ddipflow.fuzz} tries more, and {@code -Ddipflow.fuzz.from} other seeds.
 */
class TextFuzzTest {
  private static final int DRAWS = Integer.getInteger("dipflow.fuzz", 300);
  private static final int FIRST = Integer.getInteger("dipflow.fuzz.from", 0);
  private static final long MOST_BYTES = 512 << 20;
  private static final List<String> TABLES =
      Stream.concat(
              VelocityTableTest.equalFiles(),
              Stream.of(
                  "FFID,Time (s),Vrms (m/s),Comment\n1,0,1700,\n1,1.2,2500,\"a\nb\"\n2,0,2800,",
                  "Inline;Xline;Time (ms);Vrms\n1;2;0;1700\n1;3;900;2500\n2;2;100;3000",
                  "cdp=1,40\ntnmo=0,1\nvnmo=1700,2500\ntnmo=0,2 \\\nvnmo=1800,2700",
                  "* picks\nHANDVEL 1\n0 1700 900 2500\nHANDVEL 40\n0 1800\nEND",
                  "VFUNC 1 2\n0 1700 900 2500\nVFUNC 3 4\n0 1800",
                  "CDP X Coor Y Coor TIME VEL_RMS\n1 10 20 0 1700\n   900 2500\n9 30 20 0 1800",
                  "Station,X (ft),Y (ft)\nA,0,0\nB,100,0\nTotal,100,0"))
          .toList();
  private static final List<String> QUANTITIES =
      List.of(
          "1500|1.5 km/s|4 ms|-0,5 ms/m|8ms/trace|1e3 ft/s|40 Hz|inf|1 500,25 m|189:int32|fldr|7"
              .split("\\|"));
  private static final List<String> PIECES =
      List.of(
          ("\n|\r|\t| |,|;|.|\"|'|#|=|-|+|/|:|(|)|[|]|*|\\|%|%s|0|1|9|e|e999|e-999|1e308|1e-320|2147483648"
                  + "|NaN|inf|ms|s|km/s|ft|/trace|time|vrms|cdp|iline|xline|x|y|note|HANDVEL |tnmo=|vnmo=|cdp=|END"
                  + "|\0|\u00a0|\u2212|\uff11|\u0661|\ufeff|\ud83d\ude00")
              .split("\\|"));
  private static final List<Map<String, ?>> OPTIONS =
      List.of(
          Map.of(),
          Map.of(),
          Map.of("time-unit", "ms"),
          Map.of("key", "fldr"),
          Map.of("key", List.of("cdpx", "cdpy")),
          Map.of("time-column", 1, "velocity-column", 2));
  private static final List<Type<?>> TYPES =
      List.of(
          Types.number(),
          Types.integer(-9, 9999),
          Types.duration(),
          Types.time(),
          Types.frequency(),
          Types.length(),
          Types.velocity(),
          Types.apparentVelocity(),
          Types.slowness(),
          Types.headerKey(),
          Types.range(Types.time()),
          Types.velocityField());

  @TempDir Path folder;

  private static <T> T any(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Inserts, drops and repeats pieces. Long repeats find patterns that recurse or backtrack. */
  private static String damaged(List<String> texts, SplittableRandom random) {
    var text = new StringBuilder(any(texts, random));
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(12));
      int times = random.nextInt(8) == 0 ? random.nextInt(2000) : 1;
      switch (random.nextInt(5)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(from, text.substring(from, to).repeat(times));
        case 2 -> text.replace(from, to, any(PIECES, random));
        default -> text.insert(from, any(PIECES, random).repeat(times));
      }
    }
    return text.toString();
  }

  private record Trial(String text, Executable parsing) {}

  private static void assertReadOrRefused(Function<SplittableRandom, Trial> trials) {
    List<String> faults = new ArrayList<>();
    int read = 0;
    for (int seed = FIRST; seed < FIRST + DRAWS; seed++) {
      Trial trial = trials.apply(new SplittableRandom(seed));
      String shown = "seed " + seed + ", " + trial.text().replaceAll("(?s)(.{150}).+", "$1...");
      try {
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> inLittleMemory(trial.parsing()));
        read++;
      } catch (UsageException e) {
        assertThat(e.getMessage()).as(shown).isNotBlank().doesNotContain("Exception");
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        faults.add(shown + ": " + e + " at " + e.getStackTrace()[0]);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(read).as("both outcomes occur").isBetween(DRAWS / 50, DRAWS * 9 / 10);
  }

  private static void inLittleMemory(Executable parsing) throws Throwable {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      parsing.execute();
    } finally {
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES);
    }
  }

  @Test
  void velocityTables() {
    assertReadOrRefused(
        random -> {
          String text = damaged(TABLES, random);
          // A cut may leave half of a surrogate pair, which no file can hold.
          String whole = new String(encoded(text, "UTF-8"), Charset.forName("UTF-8"));
          Map<String, ?> options = any(OPTIONS, random);
          return new Trial(options + text, () -> new Picks(folder).read(whole, options));
        });
  }

  @Test
  void plainTablesInAnyEncoding() {
    assertReadOrRefused(
        random -> {
          String text = damaged(TABLES, random);
          byte[] bytes = encoded(text, any(List.of("UTF-8", "UTF-16", "UTF-32LE"), random));
          if (bytes.length > 0 && random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
          }
          return new Trial(text, () -> readTable(bytes));
        });
  }

  private static byte[] encoded(String text, String charset) {
    return text.getBytes(Charset.forName(charset));
  }

  private void readTable(byte[] bytes) throws IOException {
    TextTable table = TextTable.read(Files.write(folder.resolve("t.txt"), bytes));
    for (int column = 0; column < table.columns(); column++) {
      assertThat(table.column(column)).hasSize(table.rows()).doesNotContain(Double.NaN);
    }
  }

  @Test
  void quantities() {
    assertReadOrRefused(
        random -> {
          String text = damaged(QUANTITIES, random);
          Parameter<?> parameter = Parameter.required("p", any(TYPES, random), "");
          return new Trial(
              text,
              () ->
                  Settings.of(List.of(parameter), Map.of("p", text), folder::resolve)
                      .verify(Layout.of(new TimeAxis(1000, 0.004, 0))));
        });
  }
}
