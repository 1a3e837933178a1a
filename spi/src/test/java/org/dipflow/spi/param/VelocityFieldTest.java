package org.dipflow.spi.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Velocity over two keys. */
class VelocityFieldTest {
  @TempDir Path folder;

  private static VelocityFunction at(VelocityField field, double inline, double crossline) {
    return field.at(Header.EMPTY.with(HeaderKey.ILINE, inline).with(HeaderKey.XLINE, crossline));
  }

  @Test
  void twoInlinesStayApartThoughOneKeyIsGiven() throws IOException {
    VelocityField field =
        new Picks(folder)
            .read(
                "Inline,Xline,Time (ms),Vrms\n1,2,0,1700\n1,2,1200,2500\n3,2,100,3000\n3,2,1100,4000",
                Map.of("key", "xline"));
    assertThat(at(field, 1, 2).at(0.6)).isCloseTo(2100, within(1e-9));
    assertThat(at(field, 2, 9).at(0.6)).isCloseTo(2800, within(1e-9));
    assertThat(field.assumptions()).singleElement().asString().contains("iline and xline");
  }

  @Test
  void anyGridInAnyOrderGivesABilinearFieldExactly() throws IOException {
    var random = new Random(1);
    DoubleBinaryOperator truth = (i, x) -> 1500 + 3 * i + 2 * x + 0.125 * i * x;
    for (int trial = 0; trial < 30; trial++) {
      int[] inlines = random.ints(1, 100).distinct().limit(2 + trial % 5).sorted().toArray();
      int[] crosslines = random.ints(1, 100).distinct().limit(2 + trial / 6).sorted().toArray();
      List<String> rows = new ArrayList<>();
      for (int i : inlines) {
        for (int x : crosslines) {
          rows.add(x + ",0," + i + "," + truth.applyAsDouble(i, x));
          rows.add(x + ",2," + i + "," + (truth.applyAsDouble(i, x) + 1000));
        }
      }
      Collections.shuffle(rows, random);
      VelocityField field = new Picks(folder).read("XL,t,IL,v\n" + String.join("\n", rows));
      int i = random.nextInt(110);
      int x = random.nextInt(110);
      assertThat(at(field, i, x).at(1))
          .isCloseTo(
              truth.applyAsDouble(held(i, inlines), held(x, crosslines)) + 500, within(1e-6));
    }
  }

  private static int held(int value, int[] sorted) {
    return Math.max(sorted[0], Math.min(sorted[sorted.length - 1], value));
  }

  @Test
  void scatteredFunctionsAreHonouredAndJoinedWithoutJumps() throws IOException {
    var text = new StringBuilder("iline xline time velocity\n");
    for (int k = 0; k < 20; k++) {
      text.append(50 * k + " " + 370 * k % 1000 + " 0 " + (1500 + 50 * k) + "\n");
    }
    VelocityField field = new Picks(folder).read(text.toString());
    for (int k = 0; k < 20; k++) {
      assertThat(at(field, 50 * k, 370 * k % 1000).at(0)).isEqualTo(1500 + 50 * k);
    }
    for (int i = 0; i < 1000; i++) {
      assertThat(at(field, i, 500).at(0))
          .isBetween(1500.0, 2450.0)
          .isCloseTo(at(field, i + 1, 500).at(0), within(8.0));
    }
  }

  @Test
  void aFlowMayNestTwoKeys() {
    var picks = new Picks(folder);
    Object near = Map.of("xline", Map.of(10, 1500, 20, 1700));
    Object far = Map.of("xline", Map.of(10, 2500, 30, 2900));
    VelocityField field = picks.parse(Map.of("iline", Map.of(1, near, 3, far)));
    assertThat(at(field, 2, 15).at(0)).isEqualTo(2100);
    assertThatThrownBy(() -> picks.parse(Map.of("iline", Map.of(1, near, 3, 1500))))
        .hasMessageContaining("same keys");
  }
}
