package org.dipflow.internal.dsp.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.internal.dsp.simd.LaneFft.ROW;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dipflow.internal.dsp.simd.LaneFft.Rows;

class LaneFftTest {
  private static final int COUNT = 3;

  @Property(tries = 20, seed = "1")
  void bothImplementationsGiveTheSumAsWritten(@ForAll long seed, @ForAll boolean transposed) {
    double f = new Random(seed).nextDouble() / ROW;
    Rows from = noise(seed);
    Rows vector = transform(LaneFft.BEST, f, noise(seed), transposed);
    Rows scalar = transform(new ScalarLaneFft(), f, noise(seed), transposed);
    assertThat(vector.re()).containsExactly(scalar.re());
    assertThat(vector.im()).containsExactly(scalar.im());

    for (int row = 0; row < COUNT; row++) {
      for (int out = 0; out < ROW; out++) {
        double re = 0;
        double im = 0;
        for (int in = 0; in < ROW; in++) {
          int q = LaneFft.harmonic(transposed ? in : out);
          double angle = -2 * Math.PI * (transposed ? out : in) * (f + (double) q / ROW);
          int at = from.first() + row * from.step() + in;
          re += from.re()[at] * Math.cos(angle) - from.im()[at] * Math.sin(angle);
          im += from.re()[at] * Math.sin(angle) + from.im()[at] * Math.cos(angle);
        }
        int at = vector.first() + row * vector.step() + out;
        assertThat((double) vector.re()[at]).isCloseTo(re, within(2e-6));
        assertThat((double) vector.im()[at]).isCloseTo(im, within(2e-6));
      }
    }
  }

  private static Rows transform(LaneFft fft, double f, Rows from, boolean transposed) {
    var to = new Rows(new float[10 * ROW], new float[10 * ROW], 2 * ROW, 3 * ROW);
    if (transposed) {
      fft.transposed(LaneFft.Turns.of(f), COUNT, from, to);
    } else {
      fft.forward(LaneFft.Turns.of(f), COUNT, from, to);
    }
    return to;
  }

  private static Rows noise(long seed) {
    var random = new Random(seed);
    var rows = new Rows(new float[7 * ROW], new float[7 * ROW], ROW, 2 * ROW);
    for (int i = 0; i < rows.re().length; i++) {
      rows.re()[i] = random.nextFloat() - 0.5f;
      rows.im()[i] = random.nextFloat() - 0.5f;
    }
    return rows;
  }
}
