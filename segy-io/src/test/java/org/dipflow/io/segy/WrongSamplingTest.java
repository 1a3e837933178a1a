package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose interval, sample count or shotpoint is not simply what a field holds. */
class WrongSamplingTest extends FileCase {
  @ParameterizedTest
  @CsvSource({
    "-4000,4000",
    "-2000,4000",
    "-1,4000",
    "1,4000",
    "32767,4000",
    "4,4000",
    "40975,4000",
    "4000,-4000",
    "-4000,-4000",
    "0,-4000"
  })
  void anIntervalThatCannotBeMeantYieldsToTheOther(int binary, int traces) throws IOException {
    Io.Data data = read(Tape.of(3, 10).binary(3217, binary).shorts(117, traces));
    assertThat(data.layout().time().interval()).isEqualTo(0.004);
    assertThat(io.said()).contains("override: interval");
    ByteBuffer out = ByteBuffer.wrap(written(data, "out.sgy"));
    assertThat(out.getShort(3216)).isEqualTo(out.getShort(3600 + 116)).isEqualTo((short) 4000);
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 40000, 62500})
  void aPossibleIntervalInTheBinaryHeaderStands(int interval) throws IOException {
    assertThat(read(Tape.of(3, 10).binary(3217, interval)).layout().time().interval())
        .isEqualTo(interval / 1e6);
  }

  @ParameterizedTest
  @CsvSource({
    "-125,125,stored as -125",
    "-20,20,stored as -20",
    "-20000,20000,stored as -20000",
    "-1,65535,stands for none",
    "65000,65000,''",
    "41667,41667,''"
  })
  void anIntervalThatEveryHeaderGivesAsNegative(int stored, int meant, String warning)
      throws IOException {
    Io.Data data = read(Tape.of(3, 10).binary(3217, stored).shorts(117, stored));
    assertThat(data.layout().time().interval()).isEqualTo(meant / 1e6);
    assertThat(io.said()).contains(warning);
    assertThat(io.said().isEmpty()).isEqualTo(warning.isEmpty());
  }

  @Test
  void anotherIntervalDeepInTheDataDrawsAWarning() throws IOException {
    Tape tape = Tape.of(300, 250);
    tape.traces.get(297).putShort(116, (short) 2000);
    read(tape);
    assertThat(io.said()).containsOnlyOnce("trace 298 states another sample interval (2000)");
    io.messages.clear();
    io.pipe(tape.su());
    assertThat(io.said()).containsOnlyOnce("trace 298 states another sample interval (2000)");
    io.messages.clear();
    io.pipe(tape.su(), "interval", "4 ms");
    assertThat(io.said()).doesNotContain("interval");
  }

  @Test
  void aBlankFileHeaderHasAnOverride() throws IOException {
    byte[] blank = Tape.of(4, 30).segy();
    Arrays.fill(blank, 0, 3600, (byte) 0);
    assertThatThrownBy(() -> io.read(file("a.sgy", blank))).hasMessageContaining("sample-format");
    assertHolds(io.read(file("b.sgy", blank), "sample-format", "ieee"), 4, 30);
  }

  @Test
  void suTakesTheIntervalOfMostTraces() throws IOException {
    Tape tape = Tape.of(5, 10).shorts(117, -2000);
    tape.traces.get(0).putShort(116, (short) 1);
    assertThat(io.read(file("in.su", tape.su())).layout().time().interval()).isEqualTo(0.002);
  }

  @ParameterizedTest
  @CsvSource({
    "3,70000,4464",
    "1,70000,4464",
    "2,65536,0",
    "2,140000,8928",
    "2,69572,4036",
    "2,70000,65535",
    "6,100,150",
    "6,150,100",
    "6,100,0"
  })
  void aWrongCountIsFoundFromTheSize(int traces, int samples, int stated) throws IOException {
    Tape tape = Tape.of(traces, samples).binary(3221, stated).shorts(115, stated).binary(3503, 1);
    Io.Data data = read(tape);
    assertHolds(data, traces, samples);
    assertThat(io.said()).contains("using " + samples, "override: samples");
    io.messages.clear();
    assertHolds(through(data, "out.sgy"), traces, samples);
    assertThat(io.said()).isEmpty();
    if (stated > 0) {
      assertHolds(io.read(file("in.su", tape.su())), traces, samples);
    }
  }

  @ParameterizedTest
  @CsvSource({"160,100", "102,100", "50,100"})
  void aCountThatIsNotCertainIsOffered(int samples, int stated) throws IOException {
    // The room may hold a further header, record marks, or samples of two bytes.
    Tape tape = Tape.of(5, samples).binary(3221, stated).shorts(115, stated);
    assertThatThrownBy(() -> read(tape)).hasMessageContaining("samples: " + samples);
    assertHolds(read(tape, "samples", samples), 5, samples);
    assertThat(io.said()).isEmpty();
  }

  @Test
  void theOverrideReadsWhatNothingElseTells() throws IOException {
    Tape tape = Tape.of(4, 30).binary(3221, 0).shorts(115, 0).shorts(117, 0);
    assertThatThrownBy(() -> read(tape)).hasMessageContaining("give samples");
    assertHolds(read(tape, "samples", 30), 4, 30);
    assertHolds(io.read(file("in.su", tape.su()), "samples", 30), 4, 30);
    assertHolds(io.pipe(tape.su(), "samples", 30), 4, 30);
    byte[] cut = Arrays.copyOf(tape.segy(), 3600 + 3 * 360 + 7);
    assertHolds(io.read(file("cut.sgy", cut), "samples", 30, "truncated", "keep"), 3, 30);
  }

  @Test
  void lengthsThatAlternateAreNotTakenForOneLongTrace() {
    assertThatThrownBy(() -> read(new Tape(ByteOrder.BIG_ENDIAN, 10, 20, 10, 20, 10, 20)))
        .hasMessageContaining("lengths: pad");
  }

  @ParameterizedTest
  @ValueSource(ints = {201, 202})
  void packedSuIsRefusedByName(int trid) {
    byte[] packed = Tape.of(4, 25 * (trid - 200)).shorts(115, 100).shorts(29, trid).su();
    assertThatThrownBy(() -> io.read(file("in.su", packed))).hasMessageContaining("suunpack");
    assertThatThrownBy(() -> io.pipe(packed)).hasMessageContaining("suunpack");
  }

  @ParameterizedTest
  @CsvSource({"-10,101.5", "10,10150", "0,1015"})
  void theShotpointTakesItsScalar(int scalar, double shotpoint) throws IOException {
    Io.Data data = read(Tape.of(3, 10).ints(197, 1015, 10).shorts(201, scalar));
    assertThat(data.get(0, "sp")).isEqualTo(shotpoint);
    assertThat(data.get(0, "197:int32")).isEqualTo(1015);
    for (String order : List.of("big", "little")) {
      Io.Data su = through(data, "out.su", "byte-order", order);
      assertThat(su.get(0, "sp")).isEqualTo(shotpoint);
      Io.Data swapped = through(su, "swapped.su", "byte-order", "big");
      assertThat(through(swapped, "out.sgy").get(0, "sp")).isEqualTo(shotpoint);
    }
    for (double value : new double[] {77, 77.25}) {
      assertThat(through(data.with("sp", value), "set.sgy").get(0, "sp")).isEqualTo(value);
    }
  }

  @Test
  void integersTooLongForAFloatReachAWiderFormatWhole() throws IOException {
    Tape tape = Tape.of(3, 4).binary(3225, 2);
    tape.traces.get(0).putInt(240, 123_456_789);
    assertThat(
            ByteBuffer.wrap(written(read(tape), "a.sgy", "sample-format", "double"))
                .getDouble(3840))
        .isEqualTo(123_456_789);
    assertThat(
            ByteBuffer.wrap(written(read(tape), "b.sgy", "sample-format", "int64")).getLong(3840))
        .isEqualTo(123_456_789);
  }

  @Test
  void aSampleThatTheOutputCannotHoldDrawsAWarning() throws IOException {
    Tape tape = Tape.of(3, 4);
    tape.traces.get(0).putFloat(240, Float.NaN);
    assertThat(through(read(tape), "a.sgy", "sample-format", "ibm").samples()[0][1]).isNotZero();
    assertThat(io.said()).contains("IBM floats have no NaN");
    written(read(tape.binary(3225, 1)), "b.su");
    assertThat(io.said()).contains("beyond 3.4e38");
  }
}
