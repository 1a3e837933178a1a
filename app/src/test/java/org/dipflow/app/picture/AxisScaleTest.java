package org.dipflow.app.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;

class AxisScaleTest {
  private static List<String> texts(List<AxisScale.Tick> ticks) {
    return ticks.stream().map(AxisScale.Tick::text).toList();
  }

  @Test
  void ticksAreRoundAndExact() {
    assertThat(texts(AxisScale.round(-0.1, 0.31, 6)))
        .containsExactly("−0.1", "0.0", "0.1", "0.2", "0.3");
    assertThat(texts(AxisScale.round(0, 2.1e-9, 3))).containsExactly("0", "1e−9", "2e−9");
    assertThat(texts(AxisScale.round(6_074_010, 6_074_260, 3)))
        .containsExactly("6074100", "6074200");
    assertThat(texts(AxisScale.whole(0.5, 2.5, 10))).containsExactly("1", "2");
  }

  @Property(seed = "7", tries = 300)
  void anyRangeGetsAFewDistinctTicksInside(
      @ForAll @DoubleRange(min = -50, max = 50) double start,
      @ForAll @DoubleRange(min = 0.01, max = 99) double length,
      @ForAll @IntRange(min = -30, max = 30) int exponent) {
    double unit = Math.pow(10, exponent);
    AxisScale scale = AxisScale.of("", start * unit, (start + length) * unit);
    List<AxisScale.Tick> ticks = scale.ticks(600, true);
    assertThat(texts(ticks)).hasSizeBetween(2, 14).doesNotHaveDuplicates();
    assertThat(ticks)
        .allSatisfy(tick -> assertThat(scale.fraction(tick.value())).isBetween(-1e-5, 1 + 1e-5));
  }

  @Test
  void offsetsAreMarkedBetweenTheTracesThatTheyFallBetween() {
    AxisScale scale = SeismicAxes.traces(4, "", new double[] {250, 150, 50, -150});
    assertThat(scale.marks().between(0.5, 4.5, 4))
        .containsExactly(
            new AxisScale.Tick(3.75, "−100"),
            new AxisScale.Tick(3.25, "0"),
            new AxisScale.Tick(2.5, "100"),
            new AxisScale.Tick(1.5, "200"));
  }

  @Test
  void aNarrowSplitSpreadGetsMoreThanItsZero() {
    assertThat(texts(AxisScale.round(-4605, 4811, 4))).containsExactly("−4000", "0", "4000");
  }

  @Test
  void manyGathersAreNamedAtRoundNumbers() {
    List<String> names = IntStream.rangeClosed(3, 202).mapToObj(Integer::toString).toList();
    AxisScale scale =
        SeismicAxes.gathers("fldr", names, LongStream.generate(() -> 10).limit(200).toArray());
    assertThat(texts(scale.marks().between(0, 2000, 5))).containsExactly("50", "100", "150", "200");
  }

  @Test
  void timeReadsInItsOwnUnit() {
    assertThat(SeismicAxes.time(new TimeAxis(512, 97e-12, 0)).label()).isEqualTo("Time (ns)");
    assertThat(SeismicAxes.time(new TimeAxis(400, 66e-6, 0)).label()).isEqualTo("Time (ms)");
    assertThat(SeismicAxes.time(new TimeAxis(2400, 0.05, 0)).label()).isEqualTo("Time (s)");
  }
}
