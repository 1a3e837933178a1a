package org.dipflow.internal.dsp.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dipflow.internal.dsp.simd.MoveoutKernels.SEGMENT;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.LinearOperator.Shape;

class LinearOperatorTest {
  private static final double INTERVAL = 0.004;

  static float[][] randomized(float[][] rows, Random random) {
    for (float[] row : rows) {
      for (int t = 0; t < row.length; t++) {
        row[t] = (float) random.nextGaussian();
      }
    }
    return rows;
  }

  /** Hyperbolas, upturned ones and lines, of which some leave the record. */
  private static MoveoutOperator moveout(Random random, Shape shape) {
    int count = 1 + random.nextInt(70);
    var curves =
        new MoveoutCurves(
            random.doubles(count, -0.2, 0.6).map(a -> Math.max(0, a)).toArray(),
            random.doubles(count, -1e-7, 6e-7).toArray(),
            random.doubles(count, -0.2, 0.2).toArray(),
            random.doubles(count, -1e-4, 1e-4).toArray());
    double[] offsets = random.doubles(shape.rows(), 0, 2000).toArray();
    return new MoveoutOperator(
        curves, new MoveoutOperator.Traces(offsets, -0.02, shape.samples(), INTERVAL), Loop.SERIAL);
  }

  private static TraceWavelet wavelet(Random random, Shape shape) {
    float[] taps = randomized(new float[1][2 * random.nextInt(1, 12) + 1], random)[0];
    var wavelet = new TraceWavelet(taps, shape, Loop.SERIAL);
    for (int i = 0; i < shape.rows(); i++) {
      wavelet.set(i, random.nextDouble(0.3, 3), random.nextDouble(-1, 1) * wavelet.mostDelay());
    }
    return wavelet;
  }

  @Property(tries = 40, seed = "1")
  void eachOperatorHasItsAdjoint(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 130) int traces,
      @ForAll @IntRange(min = 1, max = 200) int samples) {
    var random = new Random(seed);
    var shape = new Shape(traces, samples);
    LinearOperator weights = LinearOperator.diagonal(randomized(shape.zeros(), random));
    LinearOperator inner = moveout(random, shape);
    LinearOperator wrapped =
        LinearOperator.of(
            new Shape(1, inner.newModel()[0].length), shape, inner::forward, inner::adjoint);
    for (LinearOperator operator :
        List.of(
            moveout(random, shape),
            wavelet(random, shape),
            weights,
            wrapped,
            LinearOperator.stacked(
                    moveout(random, shape).then(wavelet(random, shape)), weights, wrapped)
                .then(weights))) {
      float[][] model = randomized(operator.newModel(), random);
      float[][] data = randomized(operator.newData(), random);
      // Outputs that start full show a product that adds instead of overwriting.
      float[][] image = randomized(operator.newData(), random);
      float[][] gradient = randomized(operator.newModel(), random);
      operator.forward(model, image);
      operator.adjoint(data, gradient);
      double size = Math.sqrt(RowArithmetic.dot(image, image) * RowArithmetic.dot(data, data));
      assertThat(RowArithmetic.dot(image, data))
          .isCloseTo(RowArithmetic.dot(model, gradient), within(1e-5 * size + 1e-6));
    }
  }

  private static double pulse(double samples, double width) {
    return Math.exp(-samples * samples / (2 * width * width));
  }

  @Property(tries = 30, seed = "2")
  void aWaveformArrivesOnItsCurve(
      @ForAll @DoubleRange(min = 0, max = 0.5) double apex,
      @ForAll @DoubleRange(min = 1400, max = 4000) double velocity,
      @ForAll @DoubleRange(min = -0.05, max = 0.05) double intercept,
      @ForAll @DoubleRange(min = -200, max = 200) double shift) {
    double[] offsets = {0, 130, 777, 1500};
    var curve =
        new MoveoutCurves(
            new double[] {apex * apex + Math.pow(shift / velocity, 2)},
            new double[] {1 / (velocity * velocity)},
            new double[] {intercept},
            new double[] {-2 * shift / (velocity * velocity)});
    var traces = new MoveoutOperator.Traces(offsets, -0.1, 400, INTERVAL);
    float[][] model = new float[1][SEGMENT];
    for (int k = 0; k < SEGMENT; k++) {
      model[0][k] = (float) pulse(k - (SEGMENT - 1) / 2.0, 1.3);
    }
    float[][] data = new MoveoutOperator(curve, traces, Loop.SERIAL).forward(model);
    for (int i = 0; i < offsets.length; i++) {
      double arrival =
          (Math.hypot(apex, (offsets[i] - shift) / velocity) + intercept + 0.1) / INTERVAL;
      for (int t = 0; t < traces.samples(); t++) {
        // Rounding by a sixteenth of a sample moves this pulse by up to 0.03.
        assertThat((double) data[i][t]).isCloseTo(pulse(t - arrival, 1.3), within(0.035));
      }
    }
  }

  @Property(tries = 30, seed = "3")
  void aTraceScalesAndDelaysItsWavelet(@ForAll @DoubleRange(min = -10, max = 10) double delay) {
    float[] taps = new float[21];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = (float) pulse(k - 10, 2);
    }
    var wavelet = new TraceWavelet(taps, new Shape(1, 64), Loop.SERIAL);
    wavelet.set(0, 1.5, delay);
    float[][] spike = wavelet.newModel();
    spike[0][30] = 1;
    float[] trace = wavelet.forward(spike)[0];
    for (int t = 0; t < trace.length; t++) {
      assertThat((double) trace[t]).isCloseTo(1.5 * pulse(t - 30 - delay, 2), within(0.01));
    }
  }
}
