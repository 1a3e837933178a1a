package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.io.Traces;
import org.dipflow.spi.param.Settings;
import org.junit.jupiter.api.Test;

/**
 * A damaged dataset is read and written again, or refused with a message, in little memory. The
 * properties {@code dipflow.fuzz} and {@code dipflow.fuzz.from} make a longer or another run.
 */
class RsfFuzzTest extends FileCase {
  private static final long MOST_BYTES = 64 << 20;
  private static final List<String> KEYS =
      List.of(
          "n1 n2 n3 n9 o1 o2 o3 d1 d2 d3 unit1 unit2 unit3 label2 label3 in head esize data_format key1 distance_unit segy_file_header_1"
              .split(" "));
  private static final List<String> VALUES =
      List.of(
          ("0 1 2 3 6 -1 0.5 91 92 65536 1000000 2147483648 1e17 1e308 -1e308 1e-12 1e-320 1e11 nan \"\" \" ."
                  + " km ft ms Hz Midpoint Offset Inline shot half stdin t.rsf in.rsf ascii_int xdr_double native_long native_char AAAA")
              .split(" "));
  private static final String SAMPLES =
      "n1=6 d1=0.004 n2=3 o2=0.1 d2=0.025 unit2=km n3=2 data_format=native_float";

  private final Random random = new Random(Long.getLong("dipflow.fuzz.from", 1));

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A dataset with a few keys restated, and at times with bytes changed or cut off. */
  private byte[] damaged(String header, int numbers) {
    var text = new StringBuilder(header);
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(any(List.of(" ", "\n", "\r\n")))
          .append(any(KEYS))
          .append('=')
          .append(any(VALUES));
    }
    byte[] array = RsfTest.floats(numbers);
    if (random.nextInt(3) == 0) {
      random.nextBytes(array);
    } else if (random.nextInt(8) == 0) {
      text.append(" data_format=ascii_float");
      array = (any(VALUES) + " 7\n").repeat(numbers / 2).getBytes(StandardCharsets.UTF_8);
    }
    byte[] bytes = RsfTest.packed(text.toString(), array);
    for (int i = random.nextInt(8) - 5; i > 0; i--) {
      bytes[random.nextInt(text.length() + 18)] = (byte) random.nextInt(256);
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  /** Writes while the input is open, as a run does. */
  private void copy(byte[] bytes, boolean piped, Settings settings, Path output)
      throws IOException {
    try (Traces input =
        piped
            ? Io.RSF.stream(new ByteArrayInputStream(bytes), settings, io)
            : Io.RSF.open(file("in.rsf", bytes), settings, io)) {
      List<Trace> traces = new ArrayList<>();
      if (input instanceof Dataset dataset) {
        traces.addAll(dataset.traces(0, (int) dataset.size()));
      }
      for (Trace trace; input instanceof TraceStream stream && (trace = stream.next()) != null; ) {
        traces.add(trace);
      }
      io.write(
          new Io.Data(Layout.of(input.time()).withFileHeader(input.fileHeader()), traces), output);
    }
  }

  @Test
  void damageIsReadOrRefused() throws IOException {
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int inputs = Integer.getInteger("dipflow.fuzz", 600);
    int refused = 0;
    for (int draw = 0; draw < inputs; draw++) {
      Path head = file("t.rsf", damaged("n1=91 n2=6 data_format=native_int", 91 * 6));
      byte[] bytes = damaged(SAMPLES + (random.nextBoolean() ? " head=" + head : ""), 36);
      Object[] overrides =
          any(
              List.of(
                  new Object[0],
                  new Object[0],
                  new Object[] {"truncated", "keep"},
                  new Object[] {"interval", "2 ms"},
                  new Object[] {"offsets", head.toString()}));
      String shown = "input " + draw + ": " + new String(bytes, StandardCharsets.ISO_8859_1);
      Path output = folder.resolve(any(List.of("out.rsf", "out.sgy", "out.su")));
      long before = thread.getCurrentThreadAllocatedBytes();
      try {
        copy(bytes, draw % 2 == 0, Io.settings(Io.RSF.readParameters(), overrides), output);
      } catch (DataException | UsageException e) {
        refused++;
      } catch (IOException | RuntimeException e) {
        throw new AssertionError(shown, e);
      }
      assertThat(thread.getCurrentThreadAllocatedBytes() - before).as(shown).isLessThan(MOST_BYTES);
      Files.deleteIfExists(output);
      io.messages.clear();
    }
    assertThat(refused).as("both outcomes are common").isBetween(inputs / 5, inputs * 4 / 5);
  }
}
