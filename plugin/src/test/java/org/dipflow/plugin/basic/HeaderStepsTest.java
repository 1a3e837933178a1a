package org.dipflow.plugin.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderStepsTest {
  /** Channels 1 to 9, at offsets from −400 to 400 ft. */
  private static final List<Trace> LINE =
      IntStream.rangeClosed(1, 9)
          .mapToObj(
              i -> Steps.with(Steps.trace((i - 5) * 100 * 0.3048, 0, t -> 1), HeaderKey.TRACF, i))
          .toList();

  private static String selected(Map<String, ?> values) {
    return Steps.run("select", values, LINE).stream()
        .map(trace -> Integer.toString((int) trace.header().get(HeaderKey.TRACF)))
        .collect(Collectors.joining());
  }

  private static List<Double> set(String key, String expression, List<Trace> traces) {
    return Steps.run("set-header", Map.of("values", Map.of(key, expression)), traces).stream()
        .map(trace -> trace.header().get(HeaderKey.parse(key)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tracf|3|3",
        "CHAN|1,3, 7..9|13789",
        "tracf|3-5|345",
        "tracf|3 to 5|345",
        "tracf|7..|789",
        "tracf|..2|12",
        "tracf|2..9 step 3|258",
        "tracf|not 2..8|19",
        "tracf|not 2, 3|1456789",
        "tracf|not [2, 3]|1456789",
        "tracf|!= 1|23456789",
        "tracf|< 3|12",
        "tracf|<=3|123",
        "offset|> 0|6789",
        "offset|300 ft|8",
        "offset|-100..200 ft|4567",
        "offset|not -100..100|19",
        "offset|-70..-30|34",
        "abs(offset)|>= 300 ft|1289",
        "tracf % 4|1|159"
      })
  void selectsByEachFormOfCondition(String key, String condition, String channels) {
    assertThat(selected(Map.of("where", Map.of(key, condition)))).isEqualTo(channels);
  }

  @Test
  void combinesListsKeysAndAlternatives() {
    assertThat(
            selected(
                Map.of("where", Map.of("tracf", List.of(1, "4..8", "not 6"), "offset", "..70"))))
        .isEqualTo("1457");
    assertThat(selected(Map.of("where", Map.of("tracf", Map.of("not", List.of(1, 2))))))
        .isEqualTo("3456789");
    assertThat(selected(Map.of("except", List.of(Map.of("tracf", 1), Map.of("offset", "0..")))))
        .isEqualTo("234");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tracf|9..1|smaller value first", "tracf|1,200|ambiguous", "tracf|100 200|ambiguous",
            "offset|12,5 m|ambiguous",
        "tracf|1..9 step 0|step above 0", "tracf|three|expected a number",
            "offset|3 ms|expected a length", "ofset|3|offset"
      })
  void refusesADoubtfulCondition(String key, String condition, String message) {
    assertThatThrownBy(() -> selected(Map.of("where", Map.of(key, condition))))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void doubtsListsThatLookLikeSomethingElse() {
    assertThatThrownBy(() -> selected(Map.of("where", Map.of("tracf", List.of("not 3", 5)))))
        .hasMessageContaining("{not: [3, 5]}");
    var context = new Steps();
    context.apply(
        "select", Map.of("where", Map.of("offset", List.of(0, 500))), Gather.of(Steps.AXIS, LINE));
    assertThat(context.warnings).singleElement().asString().contains("from..to");
  }

  @Test
  void killZeroesAndMarksOnlyLiveTraces() {
    List<Trace> in = List.of(LINE.get(0), Steps.with(LINE.get(1), HeaderKey.TRID, 6), LINE.get(2));
    List<Trace> out = Steps.run("kill", Map.of("where", Map.of("tracf", "1..2")), in);
    assertThat(out.get(0).kind()).isEqualTo(Trace.Kind.DEAD);
    assertThat(out.get(0).samples()).containsOnly(0);
    assertThat(out.subList(1, 3)).isEqualTo(in.subList(1, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gx|12,5|12.5",
        "gx|100 m + 25 m * index|150",
        "gx|2 + 3 * 4 - 6 / 2 - 1|10",
        "gx|-(count - index) * 10 ft|-21.336",
        "gx|hypot(CHAN, 4)|5",
        "gx|-1 % 4|3",
        "gx|1e3 * cos(60)|500",
        "gx|max(1, min(7, 9)) + floor(-0.5)|6",
        "cdp|tracf / 2|2",
        "delrt|-100 ms|-0.1",
        "delrt|300 m / 1.5 km/s|0.2",
        "gx|25 m/count|2.777777778",
        "189:int32|7|7"
      })
  void evaluatesExpressions(String key, String expression, double third) {
    assertThat(set(key, expression, LINE).get(2)).isCloseTo(third, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gx|2 +|at the end",
        "gx|(2|')'",
        "gx|2 index|write *",
        "gx|hypot(3|quotes",
        "gx|sqr(2)|sqrt",
        "gx|ofset|offset",
        "gx|1/0|not finite",
        "gx|4 ms|a length",
        "delrt|100|100 ms",
        "ns|5|cannot be set",
        "gy)|5|quotes"
      })
  void refusesABadExpression(String key, String expression, String message) {
    assertThatThrownBy(() -> set(key, expression, LINE))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void expressionsHaveLimits() {
    assertThatThrownBy(() -> set("gx", "(".repeat(400) + "1" + ")".repeat(400), LINE))
        .hasMessageContaining("nest 40");
    assertThatThrownBy(() -> set("gx", "1+".repeat(600) + "1", LINE))
        .hasMessageContaining("1000 characters");
    assertThatThrownBy(() -> set("gx", "1 / offset", LINE))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("tracf 5");
  }

  @Test
  void deadTracesHoldAPlaceAndAuxiliaryOnesDoNot() {
    List<Trace> in =
        List.of(Steps.with(LINE.get(0), HeaderKey.TRID, 6), LINE.get(1).killed(), LINE.get(2));
    assertThat(set("gx", "10 + index", in)).containsExactly(0.0, 10.0, 11.0);
    assertThat(set("trid", "1", in)).containsOnly(1.0);
  }

  @Test
  void laterValuesSeeEarlierOnes() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("sx", "100");
    values.put("gx", "sx + 5");
    List<Trace> out =
        Steps.run("set-header", Map.of("values", values, "where", Map.of("tracf", 1)), LINE);
    assertThat(out.get(0).header().get(HeaderKey.GX)).isEqualTo(105);
    assertThat(out.get(1)).isSameAs(LINE.get(1));
  }
}
