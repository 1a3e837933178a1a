package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest extends FileCase {
  private static final TimeAxis TIME = new TimeAxis(20, 0.004, 0);

  @Test
  void anyBytesInAnyFormatPassUnchanged() throws IOException {
    var random = new Random(3);
    for (SampleFormat format : SampleFormat.values()) {
      Tape tape =
          Tape.of(4, 6 * format.bytes).binary(3221, 24).shorts(115, 24).binary(3225, format.code);
      for (ByteBuffer trace : tape.traces) {
        for (int at = 0; at < trace.capacity(); at++) {
          boolean free = (at < 114 || at >= 118) && at != 168 && at != 169;
          trace.put(at, free ? (byte) random.nextInt() : trace.get(at));
        }
      }
      Io.Data data = read(tape);
      assertThat(written(data, "out.sgy")).as(format.label()).isEqualTo(tape.segy());
      assertThat(
              written(
                  through(data, "little.sgy", "byte-order", "little"),
                  "out.sgy",
                  "byte-order",
                  "big"))
          .as(format.label())
          .isEqualTo(tape.segy());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 5", "5, 5"})
  void filteredIbmStaysAndIntegersBecomeFloats(int read, int expected) throws IOException {
    assertThat(written(read(Tape.of(2, 10).binary(3225, read)).halved(), "out.sgy")[3225])
        .isEqualTo((byte) expected);
  }

  @ParameterizedTest
  @CsvSource({
    "8, fe, -2",
    "16, fe, 254",
    "3, fffe, -2",
    "11, fffe, 65534",
    "7, fffffe, -2",
    "15, fffffe, 16777214",
    "2, fffffffe, -2",
    "10, 80000000, 2147483648",
    "9, fffffffffffffffe, -2",
    "12, c000000000000000, 13835058055282163712",
    "6, c004000000000000, -2.5"
  })
  void eachFormatHasItsKnownBytes(int code, String hex, float value) throws IOException {
    byte[] sample = HexFormat.of().parseHex(hex.repeat(4));
    Tape tape = Tape.of(1, sample.length / 4).binary(3221, 4).shorts(115, 4).binary(3225, code);
    tape.traces.get(0).put(240, sample);
    Io.Data floats = through(read(tape), "floats.sgy", "sample-format", "ieee");
    assertThat(floats.samples()[0]).containsOnly(value);
    assertThat(written(floats, "out.sgy", "sample-format", code)).endsWith(sample);
  }

  @Test
  void integersRefuseWhatTheyCannotHold() {
    assertThatThrownBy(() -> written(read(Tape.of(2, 30)), "out.sgy", "sample-format", "uint8"))
        .hasMessageContaining("does not fit uint8");
  }

  @Test
  void seededRoundTripsKeepSamplesAndHeaders() throws IOException {
    var random = new Random(4);
    double[] intervals = {0.004, 0.00025, 62.5e-6, 0.05, 0.25, 60, 97e-12, 0.3125e-9, 2e-7};
    for (int round = 0; round < 150; round++) {
      double interval = intervals[random.nextInt(intervals.length)];
      double start = (random.nextInt(60000) - 30000) * (interval < 1e-8 ? 1e-10 : 1e-4);
      List<Map<String, Double>> values =
          Stream.generate(
                  () ->
                      Map.of(
                          "cdp",
                          (double) random.nextInt(),
                          "iline",
                          (double) random.nextInt(9999),
                          "xline",
                          (double) random.nextInt(9999),
                          "sx",
                          random.nextInt(80_000_000) / 100.0,
                          "gy",
                          -random.nextInt(900_000_000) / 100.0,
                          "cdpx",
                          random.nextInt(9999) / 4.0,
                          "gelev",
                          random.nextInt(99999) / 1000.0,
                          "slowness",
                          (double) random.nextFloat(),
                          "domain",
                          2.0))
              .limit(1 + random.nextInt(5))
              .toList();
      Io.Data made =
          Io.made(
              new TimeAxis(1 + random.nextInt(600), interval, start), values.size(), values::get);
      Io.Data data = made;
      for (int hop = 0; hop < 3; hop++) {
        data =
            through(
                data,
                random.nextBoolean() ? "out.su" : "out.sgy",
                "byte-order",
                random.nextBoolean() ? "big" : "little");
        assertThat(Arrays.deepEquals(data.samples(), made.samples())).isTrue();
        assertThat(data.layout().time().interval()).isCloseTo(interval, within(1e-12 * interval));
        assertThat(data.layout().time().start()).isCloseTo(start, within(1e-12 * Math.abs(start)));
        for (int i = 0; i < values.size(); i++) {
          for (Map.Entry<String, Double> value : values.get(i).entrySet()) {
            assertThat(data.get(i, value.getKey())).as(value.getKey()).isEqualTo(value.getValue());
          }
        }
      }
    }
  }

  @Test
  void damagedCopiesGiveDataOrAClearError() throws IOException {
    var random = new Random(5);
    Tape full = Tape.of(6, 40).ints(81, 100, 25).extended().binary(3505, 1);
    full.records.add(Tape.record("((SEG: EndText))"));
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      boolean su = round % 3 == 0;
      byte[] bytes =
          su
              ? Tape.of(6, 40).su()
              : round % 3 == 1 ? full.segy() : Tape.of(6, 40).revision(2, 1).segy();
      int[] fields =
          su
              ? new int[] {68, 88, 108, 114, 180, 212}
              : new int[] {
                3216, 3220, 3224, 3268, 3272, 3296, 3500, 3504, 3512, 3516, 3520, 3524, 3528, 3714
              };
      for (int hit = random.nextInt(8); hit > 0; hit--) {
        int at =
            random.nextBoolean()
                ? fields[random.nextInt(fields.length)] + random.nextInt(4)
                : random.nextInt(bytes.length);
        bytes[at] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
      }
      bytes =
          random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 500)) : bytes;
      Object[] overrides =
          random.nextBoolean()
              ? new Object[] {"truncated", "keep", "lengths", "pad"}
              : new Object[0];
      Io.Data data;
      try {
        data =
            su && random.nextBoolean()
                ? io.pipe(bytes, overrides)
                : io.read(file(su ? "in.su" : "in.sgy", bytes), overrides);
      } catch (DataException e) {
        assertThat(e.getMessage()).containsAnyOf("in.s", "piped");
        refused++;
        continue;
      }
      assertThat(
              Arrays.deepEquals(through(data, su ? "out.su" : "out.sgy").samples(), data.samples()))
          .as("round %d", round)
          .isTrue();
    }
    assertThat(refused).isBetween(100, 1000);
  }

  @Test
  void longTracesNeedRevision2() throws IOException {
    Io.Data data = Io.made(new TimeAxis(70_000, 0.001, 0), 2, i -> Map.of());
    assertThat(Arrays.deepEquals(through(data, "out.sgy").samples(), data.samples())).isTrue();
    assertThatThrownBy(() -> written(data, "out.su"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("65535");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sgy", "out.su"})
  void anOutputOpensOnlyOnceFinishedAndMayBeFilledInAnyOrder(String name) throws IOException {
    Io.Data data = Io.made(TIME, 30, i -> Map.of("tracl", 1.0 + i));
    Path path = folder.resolve("parts-" + name);
    Encoder encoder = io.encoder(path, data.layout());
    byte[] first = encoder.encode(Gather.of(TIME, data.traces().subList(0, 10)));
    byte[] second = encoder.encode(Gather.of(TIME, data.traces().subList(10, 30)));
    Sink.Position middle = Sink.Position.START.after(10, first.length);
    Sink.Position end = middle.after(20, second.length);
    try (Sink one = encoder.open(path);
        Sink other = encoder.open(path)) {
      one.write(second, middle);
      one.write(second, end);
      other.write(first, Sink.Position.START);
    }
    assertThatThrownBy(() -> io.read(path))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("never finished");
    try (Sink last = encoder.open(path)) {
      last.finish(end);
    }
    assertThat(path).hasBinaryContent(written(data, name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sgy", "out.su"})
  void zeroTracesMakeAValidFile(String name) throws IOException {
    assertThat(through(through(Io.made(TIME, 0, i -> Map.of()), name), "again.sgy").traces())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sgy", "out.su"})
  void filesMayPassFourGigabytes(String name) throws IOException {
    var time = new TimeAxis(60_000, 0.001, 0);
    Io.Data data = Io.made(time, 1, i -> Map.of("cdp", 7.0));
    Path path = folder.resolve(name);
    Encoder encoder = io.encoder(path, data.layout());
    byte[] trace = encoder.encode(Gather.of(time, data.traces()));
    int count = 18_000;
    try (Sink sink = encoder.open(path)) {
      // The file is sparse: between whole traces at its ends, it has only the headers' counts.
      for (long i = 0; i < count; i++) {
        boolean whole = i == 0 || i == count - 1;
        sink.write(
            whole ? trace : Arrays.copyOf(trace, 120), new Sink.Position(i, i, i * trace.length));
      }
      sink.finish(new Sink.Position(count, count, (long) count * trace.length));
    }
    assertThat(Files.size(path)).isGreaterThan(1L << 32);
    try (Dataset big = io.open(path)) {
      assertThat(big.size()).isEqualTo(count);
      assertThat(big.headers(count - 1, 1).get(0).get(HeaderKey.CDP)).isEqualTo(7);
      assertThat(big.traces(count - 1, 1).get(0).samples()).isEqualTo(data.samples()[0]);
    }
  }

  @Test
  void anInterruptedReaderLeavesTheFileOpenForOthers() throws IOException {
    try (Dataset data = io.open(file("in.sgy", Tape.of(3, 10).segy()))) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> data.traces(0, 1)).isInstanceOf(IOException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(data.traces(0, 3)).hasSize(3);
    }
  }
}
