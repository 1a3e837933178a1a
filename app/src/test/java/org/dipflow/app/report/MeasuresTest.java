package org.dipflow.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  /** Noise of about 10 samples a period, independent from trace to trace. */
  private static float[][] noise(long seed) {
    var random = new Random(seed);
    float[][] traces = new float[100][800];
    for (float[] trace : traces) {
      for (int t = 2; t < trace.length; t++) {
        trace[t] = (float) (1.3 * trace[t - 1] - 0.64 * trace[t - 2] + random.nextGaussian());
      }
    }
    return traces;
  }

  private static float[][] mix(double a, float[][] first, double b, float[][] second) {
    float[][] sum = new float[first.length][first[0].length];
    for (int i = 0; i < sum.length; i++) {
      for (int t = 0; t < sum[i].length; t++) {
        sum[i][t] = (float) (a * first[i][t] + b * second[i][t]);
      }
    }
    return sum;
  }

  @Test
  void leakageIsTheCorrelationOfOutputAndRemovedPart() {
    float[][] signal = noise(1);
    float[][] other = noise(2);
    assertThat(LocalSimilarity.of(signal, mix(1e-6, signal, 0, other)).leakage())
        .isCloseTo(1, within(1e-4));
    assertThat(LocalSimilarity.of(signal, mix(0.6, signal, 0.8, other)).leakage())
        .isCloseTo(0.6, within(0.03));
    assertThat(LocalSimilarity.of(signal, other).leakage()).isLessThan(0.1);
    assertThat(LocalSimilarity.of(signal, mix(0, signal, 0, other)).leakage()).isZero();
  }

  @Test
  void theMapShowsWhereItLeaks() {
    float[][] signal = noise(1);
    float[][] removed = noise(2);
    System.arraycopy(signal, 60, removed, 60, 40);
    float[][] map = LocalSimilarity.of(signal, removed).map();
    assertThat(map[80][100]).isCloseTo(1, within(1e-4f));
    assertThat(map[20][100]).isLessThan(0.3f);
  }

  @Test
  void energyIsAShareOfTheInputForAnyNumberOfGathers() {
    var log = new EnergyLog();
    for (int i = 0; i < 100_000; i++) {
      log.add(i, new float[][] {{3, 4}}, new float[][] {{i == 777 ? 0 : 3, 0}});
    }
    var html = new HtmlBuilder();
    log.write(html);
    assertThat(log.total().getMin()).isCloseTo(64, within(1e-9));
    assertThat(log.total().getMax()).isCloseTo(100, within(1e-9));
    assertThat(html.toString()).hasSizeLessThan(20_000);
  }

  @Property(seed = "11", tries = 60)
  void theGathersShownDoNotDependOnTheirOrder(
      @ForAll @IntRange(min = 1, max = 3000) int count, @ForAll boolean known) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    List<Integer> inOrder = kept(order, known);
    Collections.shuffle(order, new Random(count));
    assertThat(kept(order, known))
        .isEqualTo(inOrder)
        .hasSizeBetween(Math.min(count, known ? 5 : 3), 5);
    assertThat(inOrder.get(inOrder.size() - 1)).isGreaterThanOrEqualTo(count / 2);
  }

  private static List<Integer> kept(List<Integer> order, boolean known) {
    var samples = new EvenSample<Integer>(5);
    order.forEach(index -> samples.offer(index, known ? order.size() : -1, () -> index));
    return samples.items();
  }

  @Test
  void usersTextStaysText() {
    assertThat(new HtmlBuilder().element("p", "<script>&", "title", "\"><x").toString())
        .isEqualTo("<p title=\"&quot;&gt;&lt;x\">&lt;script&gt;&amp;</p>");
  }
}
