package org.dipflow.spi.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dipflow.spi.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderKeyTest {
  // Byte positions from the SEG-Y standard's trace header table.
  @ParameterizedTest
  @CsvSource({
    "FFID, fldr, 9",
    "chan, tracf, 13",
    "Cmp, cdp, 21",
    "TRC_TYPE, trid, 29",
    "offset, offset, 37",
    "scalco, scalco, 71",
    "rec_x, gx, 81",
    "delrt, delrt, 109",
    "dt, dt, 117",
    "year, year, 157",
    "otrav, otrav, 179",
    "CDP_X, cdpx, 181",
    "INLINE, iline, 189",
    "xline, xline, 193"
  })
  void namesLeadToTheStandardsBytes(String text, String name, int position) {
    assertThat(HeaderKey.parse(text).name()).isEqualTo(name);
    assertThat(HeaderKey.parse(text).position()).isEqualTo(position);
  }

  @Test
  void standardKeysNeverOverlap() {
    int next = 1;
    for (HeaderKey key : HeaderKey.standard()) {
      assertThat(key.position()).isGreaterThanOrEqualTo(next);
      assertThat(HeaderKey.standard().get(key.index())).isSameAs(key);
      next = key.position() + key.type().bytes();
    }
    assertThat(next).isLessThanOrEqualTo(241);
  }

  @Test
  void aPositionTakesTheUsualTypeUnlessTold() {
    assertThat(HeaderKey.parse("byte 29")).isEqualTo(HeaderKey.at(29, FieldType.INT16));
    assertThat(HeaderKey.parse("205:float")).isEqualTo(HeaderKey.at(205, FieldType.FLOAT32));
    assertThat(HeaderKey.parse("my_key").isCustom()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "239:int32", "9:int33", "a b"})
  void refusesWhatIsNoKey(String text) {
    assertThatThrownBy(() -> HeaderKey.parse(text)).isInstanceOf(UsageException.class);
  }
}
