package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.flows.Datasets;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Datasets damaged at random get a result or a plain message: never a stack trace, a hang, a full
 * heap or an output that does not open. {@code -Ddipflow.fuzz=2000 -DargLine=-Xmx256m} tries more
 * of each kind, and {@code -Ddipflow.fuzz.from} starts at another seed.
 */
class DamagedInputTest {
  private static final int DRAWS = Integer.getInteger("dipflow.fuzz", 6);
  private static final int FIRST = Integer.getInteger("dipflow.fuzz.from", 0);
  private static final int TRACE = 240 + 4 * 24;
  private static final int[] BINARY_FIELDS = {
    3213, 3217, 3221, 3225, 3255, 3269, 3273, 3297, 3501, 3503, 3505, 3507, 3513, 3517, 3521, 3525,
    3529
  };
  private static final int[] TRACE_FIELDS = {
    9, 21, 29, 37, 41, 69, 71, 73, 81, 89, 109, 115, 117, 169, 181, 189, 197, 201, 205, 213, 215,
    217, 225, 233, 241
  };
  private static final int[] EDGES = {
    0,
    1,
    -1,
    2,
    3,
    6,
    122,
    240,
    512,
    3600,
    32767,
    32768,
    65535,
    1 << 24,
    0x446d0000,
    0x7fc00000,
    0x7f7fffff,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE
  };
  private static final String[] WORDS =
      ("0,-1,1,2,3,7,65536,16777216,2147483647,9223372036854775807,1e99,1e-99,NaN,,\",<,false,DOUBLE,"
              + "LONG,BYTE,BYTESTRING,BIG_ENDIAN,INT08,COMPRESSED_INT08,TRC_TYPE,FFID,SEQNO,feet,seconds")
          .split(",", -1);
  private static final Pattern XML_VALUE = Pattern.compile("(?<=\\s)[\\w.-]+(?=\\s)");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "in.sgy,ibm,big",
    "in.sgy,double,little",
    "in.sgy,int64,big",
    "in.su,ieee,big",
    "in.su,ieee,little",
    "in.js,float,big",
    "in.js,compressed-int16,big"
  })
  void isReadOrRefusedPlainly(String name, String coding, String order) throws IOException {
    Path whole = folder.resolve(name);
    Cli.ok(
        "apply",
        "synthetic",
        "shots=3",
        "traces=5",
        "samples=24",
        "-o",
        whole,
        "--output-sample-format",
        coding,
        "--output-byte-order",
        order);
    List<String> faults = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + DRAWS; seed++) {
      var random = new SplittableRandom(31L * seed + (coding + order).hashCode());
      Path place = Files.createDirectory(folder.resolve("seed" + seed));
      Path damaged = damaged(whole, place.resolve(name), random);
      Path output = place.resolve(List.of("o.sgy", "o.su", "o.js", "o.rsf").get(random.nextInt(4)));
      Object[] command = command(damaged, output, random);
      byte[] piped = command[1].equals("-") ? Files.readAllBytes(damaged) : new byte[0];
      Cli result =
          assertTimeoutPreemptively(
              Duration.ofMinutes(1), () -> Cli.pipe(piped, command), Arrays.toString(command));
      if (Stream.of("Exception", "fault in dipflow", "is full").anyMatch(result.err()::contains)) {
        faults.add(Arrays.toString(command) + ": " + result.err());
      } else if (Files.exists(output) && result.err().contains("no sample interval is stated")) {
        // A copy makes up no interval, so it needs the same override as its input.
        Cli.ok("info", output, "--interval=4ms");
      } else if (Files.exists(output)) {
        try {
          Cli.traces(output);
        } catch (RuntimeException e) {
          faults.add(Arrays.toString(command) + " wrote what does not open: " + e);
        }
      }
      try (Stream<Path> files = Files.walk(place)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  @Test
  void aHugeCountWithoutItsSamplesTakesNoMemory() throws IOException {
    ByteBuffer header = ByteBuffer.allocate(3600).putShort(3216, (short) 4000);
    header.putShort(3224, (short) 1).putInt(3268, 1 << 24).putInt(3296, 0x01020304);
    Path path = Files.write(folder.resolve("in.sgy"), header.put(3500, (byte) 2).array());
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Dataset dataset = Datasets.open(path)) {
      assertThat(dataset.time().count()).isEqualTo(1 << 24);
      long before = threads.getCurrentThreadAllocatedBytes();
      List<Trace> traces = dataset.traces(0, 0);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
      assertThat(traces).isEmpty();
    }
  }

  private static Object[] command(Path input, Path output, SplittableRandom random) {
    Object source = input.toString().endsWith(".su") && random.nextBoolean() ? "-" : input;
    return switch (random.nextInt(7)) {
      case 0, 1 -> new Object[] {"info", input, random.nextBoolean() ? "--json" : "--all"};
      case 2 -> new Object[] {"convert", source, output, "--truncated=keep", "--lengths=pad"};
      case 3 -> new Object[] {"convert", source, output, "--sort=cdp,offset"};
      case 4 -> new Object[] {"apply", "stack", "-i", input, "-o", output, "--threads=1"};
      case 5 -> new Object[] {"apply", "fk-fan", "pass-above=1500", "-i", input, "-o", output};
      default -> new Object[] {"apply", "agc", "-i", input, "-o", output, "--threads=1"};
    };
  }

  private static Path damaged(Path whole, Path copy, SplittableRandom random) throws IOException {
    if (!Files.isDirectory(whole)) {
      int start = whole.toString().endsWith(".su") ? 0 : 3600;
      return Files.write(copy, damaged(Files.readAllBytes(whole), start, random));
    }
    Files.createDirectory(copy);
    try (Stream<Path> members = Files.list(whole)) {
      for (Path member : members.sorted().toList()) {
        byte[] bytes = Files.readAllBytes(member);
        boolean properties = member.endsWith("FileProperties.xml");
        if (random.nextInt(10) < (properties ? 7 : 1)) {
          boolean words = member.toString().endsWith(".xml") && random.nextInt(10) > 0;
          bytes = words ? reworded(bytes, random) : damaged(bytes, 0, random);
        }
        if (random.nextInt(80) > 0) {
          Files.write(copy.resolve(member.getFileName()), bytes);
        }
      }
    }
    return copy;
  }

  /** Puts extreme values into fields that readers heed, and random bytes anywhere. */
  private static byte[] damaged(byte[] whole, int start, SplittableRandom random) {
    int length = random.nextInt(6) == 0 ? random.nextInt(whole.length + 4000) : whole.length;
    ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(whole, length));
    int trace = start == 0 ? TRACE : (whole.length - start) / 15;
    for (int left = random.nextInt(1, 6); left > 0; left--) {
      int value = random.nextInt(4) == 0 ? random.nextInt() : EDGES[random.nextInt(EDGES.length)];
      int field = start + TRACE_FIELDS[random.nextInt(TRACE_FIELDS.length)] - 1;
      int kind = random.nextInt(start == 0 ? 1 : 0, 4);
      int first =
          switch (kind) {
            case 0 -> BINARY_FIELDS[random.nextInt(BINARY_FIELDS.length)] - 1;
            case 1 -> field + trace * random.nextInt(2) * random.nextInt(15);
            case 2 -> field;
            default -> random.nextInt(length + 1);
          };
      boolean wide = random.nextBoolean();
      for (int at = first; at + 4 <= length; at += kind == 2 ? trace : length) {
        if (wide) {
          bytes.putInt(at, value);
        } else {
          bytes.putShort(at, (short) value);
        }
      }
    }
    return bytes.array();
  }

  /** Replaces values of an XML file, most often those near its start, which give the shape. */
  private static byte[] reworded(byte[] xml, SplittableRandom random) {
    var text = new StringBuilder(new String(xml, StandardCharsets.UTF_8));
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      List<MatchResult> values = XML_VALUE.matcher(text.toString()).results().toList();
      int among = random.nextBoolean() ? Math.min(40, values.size()) : values.size();
      MatchResult value = values.get(random.nextInt(among));
      text.replace(value.start(), value.end(), WORDS[random.nextInt(WORDS.length)]);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
