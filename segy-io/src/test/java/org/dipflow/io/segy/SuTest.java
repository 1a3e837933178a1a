package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuTest extends FileCase {
  @ParameterizedTest
  @ValueSource(ints = {1, 50, 256, 257, 514, 1024, 1028, 65535})
  void theByteOrderIsFoundInFilesAndPipes(int samples) throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      for (int traces : new int[] {1, 2, 70}) {
        byte[] bytes = Tape.of(order, samples > 9999 ? Math.min(3, traces) : traces, samples).su();
        for (Io.Data data : List.of(io.pipe(bytes), io.read(file("in.su", bytes)))) {
          assertHolds(data, bytes.length / (240 + 4 * samples), samples);
          assertThat(Arrays.mismatch(written(data, "out.su"), bytes)).isEqualTo(-1);
        }
      }
    }
  }

  @Test
  void samplesMayHaveTheirOwnByteOrder() throws IOException {
    Tape mixed = Tape.of(3, 100);
    Tape little = Tape.of(ByteOrder.LITTLE_ENDIAN, 3, 100);
    for (int i = 0; i < 3; i++) {
      mixed.traces.get(i).put(240, little.traces.get(i), 240, 400);
    }
    io.pipe(mixed.su());
    assertThat(io.said()).contains("sample-byte-order: little");
    assertThat(written(io.pipe(mixed.su(), "sample-byte-order", "little"), "out.su"))
        .isEqualTo(Tape.of(3, 100).su());
  }

  @Test
  void floatsOfSuAreNoSegyKeys() throws IOException {
    Tape tape = Tape.of(2, 10);
    tape.traces.forEach(trace -> trace.putFloat(180, 0.004f).putFloat(184, 2).putFloat(188, 12.5f));
    Io.Data data = io.pipe(tape.su());
    assertThat(data.get(0, "d2")).isEqualTo(12.5);
    assertThat(data.get(0, "iline") + data.get(0, "cdpx") + data.get(0, "cdpy")).isZero();
    assertThat(
            through(data.with("sx", 0.5), "out.su", "byte-order", "little").get(0, "181:float32"))
        .isEqualTo(0.004f);
    assertThat(written(data, "out.sgy")).endsWith(Tape.of(2, 10).su());
  }

  @Test
  void segyKeysSurviveATripThroughSu() throws IOException {
    Tape tape =
        Tape.of(2, 10)
            .shorts(71, -100)
            .ints(181, 43424537, 1)
            .ints(185, 950_000_000, 1)
            .ints(189, 1000, 0)
            .ints(193, 20, 1);
    Io.Data su = through(read(tape), "out.su", "byte-order", "little");
    assertThat(su.get(0, "d2")).isZero();
    assertThat(su.get(0, "cdpy")).isEqualTo(9_500_000);
    assertThat(written(su, "out.sgy")).endsWith(tape.su());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTailThatSegyreadLeavesIsUnderstoodAndPassedOn(boolean xdr) throws IOException {
    Tape original =
        Tape.of(30, 10)
            .ints(181, 6201972, 250)
            .ints(189, 64, 0)
            .ints(193, 875, 1)
            .shorts(201, -10)
            .ints(225, 7, 1);
    Tape imported = Tape.of(xdr ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, 30, 10);
    for (int i = 0; i < 30; i++) {
      // segyread copies the tail as it is; XDR then writes it as seven words and sixteen shorts.
      ByteBuffer memory = original.traces.get(i).duplicate().order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 180; at < 208; at += 4) {
        imported.traces.get(i).putInt(at, memory.getInt(at));
      }
      for (int at = 208; at < 240; at += 2) {
        imported.traces.get(i).putShort(at, memory.getShort(at));
      }
    }
    for (Io.Data data : List.of(io.pipe(imported.su()), io.read(file("in.su", imported.su())))) {
      assertThat(List.of(data.get(1, "cdpx"), data.get(1, "iline"), data.get(1, "xline")))
          .containsExactly(6202222.0, 64.0, 876.0);
      assertThat(written(data, "out.su")).isEqualTo(imported.su());
      assertThat(written(data, "out.sgy")).endsWith(original.su());
    }
    assertThat(io.pipe(imported.su(), "swapped-tail", false).get(0, "d2")).isEqualTo(2);
  }

  @Test
  void anotherProgramsChangeOutranksTheMark() throws IOException {
    byte[] bytes = written(Io.made(new TimeAxis(5, 62.5e-6, 0.0125), 1, i -> Map.of()), "out.su");
    assertThat(io.pipe(bytes).layout().time()).isEqualTo(new TimeAxis(5, 62.5e-6, 0.0125));
    ByteBuffer.wrap(bytes).putShort(108, (short) 500).putShort(116, (short) 125);
    assertThat(io.pipe(bytes).layout().time()).isEqualTo(new TimeAxis(5, 125e-6, 0.5));
  }

  @Test
  void withoutAnIntervalDataIsCopiedButNotFiltered() throws IOException {
    byte[] bytes = Tape.of(2, 10).shorts(117, 0).su();
    Io.Data data = io.pipe(bytes);
    assertThat(written(data, "out.su")).isEqualTo(bytes);
    assertThatThrownBy(() -> written(data.halved(), "out.su"))
        .hasMessageContaining("interval: 4 ms");
  }

  @Test
  void aBrokenPipeNamesTheTraceAndByte() throws IOException {
    byte[] cut = Arrays.copyOf(Tape.of(3, 100).su(), 1500);
    assertThatThrownBy(() -> io.pipe(cut))
        .hasMessageContainingAll("trace 3", "byte 1280", "truncated: keep");
    assertHolds(io.pipe(cut, "truncated", "keep"), 2, 100);
    byte[] uneven = new Tape(ByteOrder.LITTLE_ENDIAN, 50, 40, 50).su();
    assertThatThrownBy(() -> io.pipe(uneven)).hasMessageContainingAll("trace 2", "lengths: pad");
    assertHolds(io.pipe(uneven, "lengths", "pad"), 3, 50);
    assertThatThrownBy(() -> io.pipe(Tape.of(3, 100).segy())).hasMessageContaining("segyread");
    assertThat(io.pipe(new byte[0]).traces()).isEmpty();
  }
}
