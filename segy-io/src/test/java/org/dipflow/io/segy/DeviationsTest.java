package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that depart from the standard in their structure. */
class DeviationsTest extends FileCase {
  @Test
  void aCleanFileIsSilent() throws IOException {
    assertHolds(read(Tape.of(5, 300).ints(37, 100, 25)), 5, 300);
    assertThat(io.messages).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 462})
  void staleTraceCountsAreCorrected(int stale) throws IOException {
    Io.Data data = read(Tape.of(9, 75).shorts(115, stale));
    assertHolds(data, 9, 75);
    assertThat(written(data, "out.sgy")).isEqualTo(Tape.of(9, 75).segy());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 210})
  void aWrongBinaryCountYieldsToTheTraces(int wrong) throws IOException {
    assertThat(written(read(Tape.of(8, 75).binary(3221, wrong)), "out.sgy"))
        .isEqualTo(Tape.of(8, 75).segy());
    assertThat(io.said()).contains("using the trace headers' 75");
  }

  @Test
  void intervalsAreNeverAssumed() throws IOException {
    assertThat(read(Tape.of(3, 9).binary(3217, 0)).layout().time().interval()).isEqualTo(0.004);
    assertThat(read(Tape.of(3, 9).binary(3217, 2000)).get(0, "dt")).isEqualTo(2000);
    assertThat(io.said()).contains("is 2000 and the trace headers' 4000", "override: interval");
    Tape none = Tape.of(3, 9).binary(3217, 0).shorts(117, 0);
    assertThatThrownBy(() -> read(none))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("interval: 4 ms");
    assertThat(written(read(none, "interval", "4 ms"), "out.sgy")).isEqualTo(Tape.of(3, 9).segy());
  }

  @Test
  void countsAndIntervalsAreUnsigned() throws IOException {
    assertThat(read(Tape.of(2, 60000).binary(3217, 40000).shorts(117, 40000)).layout().time())
        .isEqualTo(new TimeAxis(60000, 0.04, 0));
  }

  @Test
  void junkInLaterRevisionsFieldsIsIgnored() throws IOException {
    Tape tape = Tape.of(20, 100).binary(3505, 1).binary(3507, 9);
    tape.head.putInt(3268, 51488).putDouble(3272, 7).putInt(3528, 2);
    assertHolds(read(tape), 20, 100);
    assertHolds(read(tape.binary(3501, 29559)), 20, 100);
    assertThat(io.said()).contains("no SEG-Y revision 115.119", "states 1 extended text records");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, -1, 0})
  void textRecordsAreFoundWhateverTheCount(int stated) throws IOException {
    Tape tape = Tape.of(4, 100).binary(3505, stated);
    tape.records.addAll(
        List.of(Tape.record("((Us: Notes)) wet"), Tape.record("(( seg: endTEXT ))")));
    Io.Data data = read(tape);
    assertHolds(data, 4, 100);
    assertThat(data.text()).contains("((Us: Notes)) wet");
    assertThat(written(data, "out.sgy")).isEqualTo(tape.binary(3505, 2).segy());
  }

  @Test
  void additionalHeadersAreCountedInEitherWidth() throws IOException {
    Tape tape = Tape.of(4, 50).extended();
    assertHolds(read(tape), 4, 50);
    assertHolds(read(tape.binary(3507, 1).binary(3509, 0)), 4, 50);
  }

  @Test
  void tracesMayHaveFewerAdditionalHeadersThanTheMost() throws IOException {
    Tape tape = Tape.of(4, 50).extended().shorts(240 + 157, 1);
    tape.head.putInt(3506, 3);
    assertHolds(through(read(tape), "out.sgy"), 4, 50);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "-1, 5", "-1, 0"})
  void trailersAreKept(int stated, long traces) throws IOException {
    Tape tape = Tape.of(5, 100).revision(2, 0);
    tape.trailers.addAll(List.of(Tape.record("((Us: One))"), Tape.record("((Us: Two))")));
    tape.head.putInt(3528, stated).putLong(3512, traces);
    Io.Data data = read(tape);
    assertHolds(data, 5, 100);
    tape.head.putInt(3528, 2).putLong(3512, 5);
    assertThat(written(data, "out.sgy")).isEqualTo(tape.segy());
  }

  @Test
  void theFirstTraceLiesWhereRevision2Says() throws IOException {
    Tape tape = Tape.of(3, 20).revision(2, 1);
    tape.records.add(new byte[496]);
    tape.head.putLong(3520, 4096);
    assertHolds(through(read(tape), "out.sgy"), 3, 20);
  }

  @Test
  void aTapeLabelIsSkipped() throws IOException {
    byte[] plain = Tape.of(3, 20).segy();
    byte[] label = Arrays.copyOf(Tape.record("   1SY1.0RECORD"), 128);
    assertHolds(
        io.read(
            file("in.sgy", ByteBuffer.allocate(128 + plain.length).put(label).put(plain).array())),
        3,
        20);
  }

  @Test
  void littleEndianIsFoundWithoutItsMark() throws IOException {
    Tape little = Tape.of(ByteOrder.LITTLE_ENDIAN, 3, 20).ints(189, 7, 1);
    Io.Data data = read(little);
    assertThat(io.said()).contains("override: byte-order");
    assertThat(written(data, "out.sgy")).isEqualTo(little.segy());
    assertThat(written(data, "out.sgy", "byte-order", "big"))
        .isEqualTo(Tape.of(3, 20).ints(189, 7, 1).segy());
    assertHolds(read(little.binary(3225, 0), "sample-format", 5), 3, 20);
  }

  @Test
  void textIsNeverFatal() throws IOException {
    Tape tape = Tape.of(3, 20);
    tape.head.put(0, new byte[3200]);
    assertThat(read(tape).text()).isEmpty();
    tape.head.put(0, Tape.record("one\r\ntwo \033[2J"));
    assertThat(read(tape).text()).containsExactly("one", "two  [2J");
  }

  @Test
  void ieeeUnderCode1IsReportedButNotSwitched() throws IOException {
    Tape tape = Tape.of(8, 500).binary(3225, 1);
    assertThat(read(tape).samples()[0][0]).isNotEqualTo(Tape.value(0, 0));
    assertThat(io.said()).contains("sample-format: ieee");
    assertThat(written(read(tape, "sample-format", "ieee"), "out.sgy"))
        .isEqualTo(Tape.of(8, 500).segy());
  }

  @Test
  void ibmUnderCode5IsReported() throws IOException {
    byte[] ibm =
        written(
            Io.made(new TimeAxis(500, 0.004, 0), 8, i -> Map.of()),
            "ibm.sgy",
            "sample-format",
            "ibm");
    ibm[3225] = 5;
    io.read(file("in.sgy", ibm));
    assertThat(io.said()).contains("sample-format: ibm");
  }

  @ParameterizedTest
  @CsvSource({
    "0, ibm or ieee or int32",
    "6, ibm or ieee or int32",
    "3, ibm or ieee or int32",
    "4, obsolete"
  })
  void wrongFormatCodesAreRefusedWithAdvice(int code, String advice) {
    assertThatThrownBy(() -> read(Tape.of(10, 90).binary(3225, code)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({"10, -1, 9", "10, -500, 9", "10, 77, 10", "2, -9, 1", "1, -9, 0"})
  void aCutOffFileNamesTheTraceAndByte(int traces, int change, int whole) throws IOException {
    for (boolean su : new boolean[] {false, true}) {
      byte[] bytes = su ? Tape.of(traces, 100).su() : Tape.of(traces, 100).segy();
      Path cut = file(su ? "in.su" : "in.sgy", Arrays.copyOf(bytes, bytes.length + change));
      assertThatThrownBy(() -> io.read(cut))
          .isInstanceOf(DataException.class)
          .hasMessageContainingAll(
              "trace " + (whole + 1), "byte " + ((su ? 0 : 3600) + 640 * whole), "truncated: keep");
      assertThat(io.read(cut, "truncated", "keep").traces()).hasSize(whole);
    }
  }

  @Test
  void aFileCutBetweenTracesIsCaughtByItsTraceCount() {
    Tape tape = Tape.of(5, 20).revision(2, 0);
    tape.head.putLong(3512, 9);
    assertThatThrownBy(() -> read(tape))
        .hasMessageContainingAll("trace 6 of the 9", "truncated: keep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"50 40 60 50", "50 50 50 20", "50 50 50 80", "20 50 50 50", "50 160"})
  void varyingLengthsAreRefusedOrPadded(String list) throws IOException {
    int[] lengths = Stream.of(list.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    var tape = new Tape(ByteOrder.BIG_ENDIAN, lengths);
    for (Path path : List.of(file("in.sgy", tape.segy()), file("in.su", tape.su()))) {
      assertThatThrownBy(() -> io.read(path))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("lengths: pad");
      float[][] samples = through(io.read(path, "lengths", "pad"), "out.sgy").samples();
      assertThat(samples).hasDimensions(lengths.length, IntStream.of(lengths).max().orElseThrow());
      for (int i = 0; i < lengths.length; i++) {
        for (int k = 0; k < samples[i].length; k++) {
          assertThat(samples[i][k]).isEqualTo(k < lengths[i] ? Tape.value(i, k) : 0);
        }
      }
    }
  }

  @Test
  void contentCountsRatherThanTheName() throws IOException {
    assertThat(Io.formatOf(file("a.sgy", Tape.of(20, 100).su()))).isSameAs(Io.SU);
    assertThat(Io.formatOf(file("b.su", Tape.of(20, 100).segy()))).isSameAs(Io.SEGY);
    Path prose =
        file(
            "notes.txt",
            "Field notes of a wet day. ".repeat(9000).getBytes(StandardCharsets.US_ASCII));
    assertThat(Io.SEGY.recognise(prose) + Io.SU.recognise(prose)).isZero();
  }

  @Test
  void absurdSizesAreRefused() {
    Tape tape = Tape.of(3, 20).revision(2, 0).shorts(115, 0);
    tape.head.putInt(3268, Integer.MAX_VALUE);
    assertThatThrownBy(() -> read(tape))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("2147483647 samples");
  }
}
