package org.dipflow.flows.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dipflow.flows.internal.Headers.row;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.dipflow.flows.internal.Headers;
import org.dipflow.spi.data.Header;
import org.junit.jupiter.api.Test;

class GroupingGuessTest {
  private static String guess(String keys, IntFunction<int[]> values) {
    List<Header> headers =
        Headers.of(240, keys, i -> row(Arrays.stream(values.apply(i)).asDoubleStream().toArray()));
    return new GroupingGuess(headers, true).grouping(List.of()).describe(-1);
  }

  private static int[] of(int... values) {
    return values;
  }

  @Test
  void findsGathersBeforeStack() {
    assertThat(guess("fldr cdp offset", i -> of(1 + i / 24, i % 24 + 2 * (i / 24), 25 * (i % 24))))
        .isEqualTo("gathers by fldr");
    assertThat(guess("fldr cdp offset", i -> of(i % 12 + i / 12, 1 + i / 12, 50 * (i % 12))))
        .isEqualTo("gathers by cdp");
    assertThat(guess("fldr cdp offset", i -> of(1, 1 + i / 12, 50 * (i % 12))))
        .isEqualTo("gathers by cdp");
    assertThat(guess("sx gx", i -> of(1000 + 50 * (i / 24), 1100 + 50 * (i / 24) + 25 * (i % 24))))
        .isEqualTo("gathers by sx and sy");
    assertThat(
            guess(
                "fldr offset sx gx",
                i -> of(i % 24, 25 * (i % 24), 1000 - 25 * (i % 24) + i / 24, 1000 + i / 24)))
        .isEqualTo("gathers by gx and gy");
    assertThat(guess("fldr cdp offset", i -> of(i % 80, i % 80, 100 * (1 + i / 80))))
        .isEqualTo("gathers by offset");
  }

  @Test
  void oneShotStaysWholeThoughNeighboursShareABin() {
    assertThat(guess("fldr cdp offset", i -> of(7, 1 + i / 2, 25 * i)))
        .isEqualTo("gathers by fldr");
  }

  @Test
  void aDistanceAlongAProfileMakesNoGathers() {
    assertThat(guess("cdp offset", i -> of(1 + i, i / 25))).isEqualTo("one section");
    assertThat(guess("offset", i -> of(20 - i / 25))).isEqualTo("one section");
    assertThat(guess("fldr offset", i -> of(1 + i, i / 4))).isEqualTo("one section");
    assertThat(guess("cdp offset", i -> of(1 + i, 10 * (i / 40)))).isEqualTo("one section");
    assertThat(guess("fldr tracf offset", i -> of(1, 1 + i, i / 50))).isEqualTo("one section");
    assertThat(sweep("offset", i -> row(Math.floorDiv(i % 36, 2)))).isEqualTo("offset");
    assertThat(guess("fldr tracf cdp offset", i -> of(1, 1 + i, i, i / 4)))
        .isEqualTo("gathers by fldr");
    assertThat(guess("cdp offset", i -> of(i % 40, 1 + i / 40))).isEqualTo("gathers by offset");
    assertThat(guess("offset", i -> of(100 * (1 + i / 40)))).isEqualTo("gathers by offset");
  }

  @Test
  void findsRecordsWithoutOffsets() {
    assertThat(guess("fldr", i -> of(1 + i / 4))).isEqualTo("gathers by fldr");
    assertThat(guess("fldr cdp", i -> of(1 + i / 4, i))).isEqualTo("one section");
    assertThat(guess("fldr tracf cdp", i -> of(1 + i / 48, 1 + i % 48, i)))
        .isEqualTo("gathers by fldr");
  }

  private static String sweep(String keys, IntFunction<double[]> values) {
    var guess = new GroupingGuess(Headers.of(72, keys, values), true);
    return guess.sweep(guess.grouping(List.of())).map(found -> found.key().name()).orElse("none");
  }

  @Test
  void findsGathersThatNoKeyNumbers() {
    assertThat(sweep("offset", i -> row(25 * (i % 24)))).isEqualTo("offset");
    assertThat(sweep("offset cdp", i -> row(-25 * (i % 24), 1 + i))).isEqualTo("offset");
    assertThat(sweep("tracf", i -> row(1 + i % 36))).isEqualTo("tracf");
    assertThat(sweep("gx", i -> row(900 + 10 * (i % 24)))).isEqualTo("gx");
  }

  @Test
  void keepsOneGatherInAnOddOrderWhole() {
    assertThat(sweep("offset", i -> row(25 * (i * 31 % 72)))).isEqualTo("none");
    assertThat(sweep("offset", i -> row(25 * ((i + 30) % 72)))).isEqualTo("none");
    assertThat(sweep("offset", i -> row(25 * Math.abs(i - 36)))).isEqualTo("none");
    assertThat(sweep("fldr offset", i -> row(1, 25 * (i % 24)))).isEqualTo("none");
    assertThat(sweep("tracf gx gy", i -> row(i % 24, i % 24, Math.floorDiv(i, 24))))
        .isEqualTo("none");
  }

  @Test
  void findsSectionsAndCubes() {
    assertThat(guess("fldr cdp nhs", i -> of(1 + i / 16, i, 24))).isEqualTo("one section");
    assertThat(guess("fldr tracf cdp nhs", i -> of(1 + i / 4, 1 + i % 4, i, 1 + Math.min(i, 9))))
        .isEqualTo("one section");
    assertThat(guess("fldr tracf sx", i -> of(i, 1, 1000 + i / 5))).isEqualTo("one section");
    assertThat(guess("iline xline", i -> of(1 + i / 20, i % 20)))
        .isEqualTo("a cube of lines by iline");
    assertThat(guess("iline xline", i -> of(i % 20, 1 + i / 20)))
        .isEqualTo("a cube of lines by xline");
  }
}
