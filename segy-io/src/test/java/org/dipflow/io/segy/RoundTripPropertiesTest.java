package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of random bits, NaNs and junk headers among them, come back as they were. */
class RoundTripPropertiesTest extends FileCase {
  private static final int DRAWS = 8;

  /** Random bytes throughout the traces, but for the count, the interval and bytes from a place. */
  private static Tape junk(Random random, ByteOrder order, int width, int blankFrom) {
    int samples = 4 * (1 + random.nextInt(40));
    Tape tape = Tape.of(order, 3 + random.nextInt(6), samples * width / 4);
    for (ByteBuffer trace : tape.traces) {
      var bytes = new byte[trace.capacity()];
      random.nextBytes(bytes);
      Arrays.fill(bytes, blankFrom - 1, 240, (byte) 0);
      trace.put(0, bytes);
    }
    int interval = 50 * (1 + random.nextInt(1300));
    return tape.binary(3221, samples)
        .shorts(115, samples)
        .binary(3217, interval)
        .shorts(117, interval);
  }

  private static byte[] traces(byte[] segy) {
    return Arrays.copyOfRange(segy, 3600, segy.length);
  }

  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void segySurvivesACopyAndTheOtherByteOrder(SampleFormat format) throws IOException {
    var random = new Random(format.code);
    for (int draw = 0; draw < DRAWS; draw++) {
      boolean big = random.nextBoolean();
      ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      Tape tape = junk(random, order, format.bytes, 241).binary(3225, format.code);
      assertThat(written(read(tape), "copy.sgy")).isEqualTo(tape.segy());
      Io.Data swapped = through(read(tape), "swapped.sgy", "byte-order", big ? "little" : "big");
      assertThat(written(swapped, "back.sgy", "byte-order", big ? "big" : "little"))
          .isEqualTo(tape.segy());
    }
  }

  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void tracesToCopyGiveWhatDecodedOnesDoInAUsedArray(SampleFormat format) throws IOException {
    var random = new Random(format.code);
    for (int draw = 0; draw < DRAWS; draw++) {
      Tape tape = junk(random, ByteOrder.BIG_ENDIAN, format.bytes, 241).binary(3225, format.code);
      Path in = file("in.sgy", tape.segy());
      Io.Data decoded = io.read(in);
      List<Trace> deferred;
      try (Dataset data = io.open(in)) {
        deferred = data.tracesToCopy(0, (int) data.size());
      }
      assertThat(deferred).allMatch(trace -> trace.deferredBytes() != null);
      for (List<String> options :
          List.of(
              List.<String>of(),
              List.of("byte-order", "little"),
              List.of("sample-format", "ieee"))) {
        Encoder encoder = io.encoder(Path.of("out.sgy"), decoded.layout(), options.toArray());
        TimeAxis time = decoded.layout().time();
        assertThat(encoder.encode(Gather.of(time, deferred), RoundTripPropertiesTest::used))
            .isEqualTo(encoder.encode(Gather.of(time, decoded.traces())));
      }
      float[][] samples = new Io.Data(decoded.layout(), deferred).samples();
      assertThat(Arrays.deepEquals(samples, decoded.samples())).isTrue();
    }
  }

  private static byte[] used(int length) {
    var bytes = new byte[length];
    Arrays.fill(bytes, (byte) 0x5a);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"big", "little"})
  void suSurvivesACopyAPipeAndSegy(String name) throws IOException {
    ByteOrder order = name.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    var random = new Random(name.length());
    for (int draw = 0; draw < 4 * DRAWS; draw++) {
      byte[] su = junk(random, order, 4, 181).su();
      Io.Data data = io.read(file("in.su", su));
      assertThat(written(data, "copy.su")).isEqualTo(su);
      assertThat(written(io.pipe(su), "piped.su")).isEqualTo(su);
      assertThat(traces(written(data, "same.sgy", "byte-order", name))).isEqualTo(su);
      assertThat(written(through(data, "out.sgy"), "back.su", "byte-order", name)).isEqualTo(su);
    }
  }

  @Test
  void segySurvivesRsf() throws IOException {
    var random = new Random(1);
    for (int draw = 0; draw < 4 * DRAWS; draw++) {
      Tape tape = junk(random, ByteOrder.BIG_ENDIAN, 4, 241).binary(3225, SampleFormat.IEEE.code);
      assertThat(written(through(read(tape), draw + ".rsf"), "back.sgy")).isEqualTo(tape.segy());
    }
  }
}
