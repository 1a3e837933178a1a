package org.dipflow.plugin.steepdip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskTest {
  private static final List<String> PUBLISHED =
      """
      x x x x x x x x x
      x x x x x x x x x
      . x x x x x x x .
      . x x x x x x x .
      . x x x x x x x .
      . . x x x x x . .
      . . x x x x x . .
      . . x x x x x . .
      . . . x x x . . .
      . . . x x x . . .
      . . . x x x . . .
      . . . . . . . . .
      . . . . . . . . .
      . . . . . . . . .
      . . . . 1 . . . .
      """
          .lines()
          .toList();

  @Test
  void producesThePublishedMask() {
    assertThat(Mask.cone(Mask.Shape.TRIANGLE, 3.125, 4, 14, 9).draw()).isEqualTo(PUBLISHED);
    assertThat(Mask.parse(PUBLISHED).draw()).isEqualTo(PUBLISHED);
  }

  @Test
  void drawsOtherShapes() {
    assertThat(Mask.cone(Mask.Shape.DIAMOND, 2, 1, 4, 5).draw())
        .containsExactly(". x .", ". x .", "x x x", ". x .", ". 1 .");
    assertThat(Mask.cone(Mask.Shape.ONE_SIDED, 2, 1, 2, 3).draw())
        .containsExactly("x x .", ". x .", ". 1 .");
    assertThat(Mask.parse(List.of("xx", "1.", ".x")).draw())
        .containsExactly(". x x", ". 1 .", ". . x");
  }

  @ParameterizedTest
  @CsvSource({
    "xx/x,row 2",
    "xx/..,exactly one",
    "11/xx,exactly one",
    "xo/1.,row 1",
    "../1.,0 coefficients"
  })
  void namesTheFaultOfADrawing(String rows, String message) {
    assertThatThrownBy(() -> Mask.parse(List.of(rows.split("/", -1))))
        .hasMessageContaining(message);
  }
}
