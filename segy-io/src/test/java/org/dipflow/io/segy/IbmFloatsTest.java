package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IbmFloatsTest {
  @Test
  void givesThePublishedValues() {
    assertThat(IbmFloats.toDouble(0x41100000)).isEqualTo(1.0);
    assertThat(IbmFloats.toDouble(0xC276A000)).isEqualTo(-118.625);
    assertThat(IbmFloats.toDouble(0x42010000)).isEqualTo(1.0);
    assertThat(IbmFloats.fromFloat(-118.625f)).isEqualTo(0xC276A000);
    assertThat(IbmFloats.fromFloat(0)).isZero();
    assertThat(IbmFloats.fromFloat(Float.NaN)).isZero();
  }

  private static int slowly(float value) {
    double fraction = Math.abs(value);
    int exponent = 64;
    for (; fraction >= 1; exponent++) {
      fraction /= 16;
    }
    for (; fraction < 1.0 / 16; exponent--) {
      fraction *= 16;
    }
    return (value < 0 ? Integer.MIN_VALUE : 0)
        | (exponent << 24)
        | (int) Math.round(fraction * (1 << 24));
  }

  @Test
  void roundsEveryKindOfFloatToTheNearest() {
    long wrong =
        new Random(1)
            .ints(300_000)
            .filter(
                bits -> {
                  float value = Float.intBitsToFloat(bits);
                  return Float.isFinite(value)
                      && value != 0
                      && IbmFloats.fromFloat(value) != slowly(value);
                })
            .count();
    assertThat(wrong).isZero();
  }

  @Test
  void theFastWayEqualsThePlainOneAndClaimsExactnessOnlyWhereTheWordComesBack() {
    var ibm = new SampleCoder(SampleFormat.IBM, ByteOrder.BIG_ENDIAN, 1);
    var sample = new float[1];
    ByteBuffer back = ByteBuffer.allocate(4);
    int exact = 0;
    int wrong = 0;
    for (int word :
        IntStream.concat(IntStream.of(0, 1 << 31, 0x40000000), new Random(2).ints(200_000))
            .toArray()) {
      boolean claimed = ibm.decode(ByteBuffer.allocate(4).putInt(0, word), 0, 1, sample);
      wrong += Float.compare(sample[0], (float) IbmFloats.toDouble(word)) == 0 ? 0 : 1;
      ibm.encode(sample, back.array(), 0);
      wrong += back.getInt(0) == (claimed ? word : IbmFloats.fromFloat(sample[0])) ? 0 : 1;
      exact += claimed ? 1 : 0;
    }
    assertThat(wrong).isZero();
    assertThat(exact).isGreaterThan(80_000);
  }
}
