package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryCardsTest extends FileCase {
  private static Tape filled(int cards) {
    Tape tape = Tape.of(2, 10);
    IntStream.rangeClosed(1, cards).forEach(card -> tape.text(card, "ORIGINAL TEXT " + card));
    return tape;
  }

  @Test
  void historyFollowsTheOriginalText() throws IOException {
    Io.Data once =
        through(read(filled(2)).withHistory("fk-fan min-velocity=900", "x".repeat(70)), "out.sgy");
    assertThat(through(once.withHistory("agc"), "out.sgy").text())
        .startsWith(
            "C 1 ORIGINAL TEXT 1",
            "C 2 ORIGINAL TEXT 2",
            "C 3 dipflow: fk-fan min-velocity=900",
            "C 4 dipflow: " + "x".repeat(67),
            "C 5 dipflow+ xxx",
            "C 6 dipflow: agc",
            "C 7");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 36, 37, 38, 39, 40})
  void noOriginalCardIsLostAndOnlyAFullHeaderGetsARecord(int cards) throws IOException {
    Io.Data data =
        read(filled(cards))
            .withHistory("read " + "a".repeat(300), "fk-fan " + "b".repeat(300), "write");
    assertThat(written(data, "out.sgy"))
        .hasSize(filled(cards).segy().length + (cards == 40 ? 3200 : 0));
    Io.Data copy = through(data, "out.sgy");
    assertHolds(copy, 2, 10);
    assertThat(copy.text().subList(0, cards)).isEqualTo(data.text().subList(0, cards));
    assertThat(String.join("\n", copy.text())).contains("read a", "fk-fan b", "write");
  }

  @Test
  void anotherFormatsTextIsKeptInFull() throws IOException {
    List<String> lines = IntStream.range(0, 90).mapToObj(i -> "line  " + i + ".").toList();
    Io.Data made = Io.made(new TimeAxis(5, 0.004, 0), 2, i -> Map.of());
    Io.Data copy =
        through(
            new Io.Data(made.layout().withFileHeader(() -> lines), made.traces())
                .withHistory("agc"),
            "out.sgy");
    assertThat(String.join("\n", copy.text()))
        .containsSubsequence(lines)
        .contains("C37 dipflow: agc");
    assertThat(copy.traces()).hasSize(2);
  }

  @Test
  void usersTextStaysText() throws IOException {
    Io.Data data =
        read(filled(40))
            .withHistory(
                "a\033[2J\r\nC 5 dipflow= " + TextHints.PICOSECONDS, "( ( (SEG: EndText)) Åsgard");
    Io.Data copy = through(data, "out.sgy");
    assertThat(copy.layout().time()).isEqualTo(data.layout().time());
    assertThat(copy.text()).contains("C 3 dipflow: [ [ (SEG: EndText)) ?sgard");
    byte[] record = Arrays.copyOfRange(written(data, "out.sgy"), 3600, 6800);
    assertThat(new String(record, Charset.forName("IBM037"))).matches("[ -~]*");
  }
}
