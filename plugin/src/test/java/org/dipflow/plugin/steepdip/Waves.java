package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Settings;

/** Gathers for tests, {@code [trace][time]}, and a way to run steps on them. */
final class Waves {
  static final double INTERVAL = 0.004;

  private Waves() {}

  /** Adds a Ricker wavelet of a frequency in cycles a sample. */
  static void addRicker(float[] trace, double time, double frequency, double height) {
    int end = (int) Math.min(trace.length, time + 2 / frequency);
    for (int t = (int) Math.max(0, time - 2 / frequency); t < end; t++) {
      double a = Math.pow(Math.PI * frequency * (t - time), 2);
      trace[t] += (float) (height * (1 - 2 * a) * Math.exp(-a));
    }
  }

  /** Random waves that fill the gather, each trace delayed by so many samples. */
  static void addWaves(float[][] traces, IntToDoubleFunction delay, long seed) {
    var random = new Random(seed);
    double most =
        IntStream.range(0, traces.length).mapToDouble(delay).map(Math::abs).max().orElseThrow();
    for (double time = -most - 20; time < traces[0].length + most + 20; time += 2) {
      double height = random.nextGaussian();
      for (int x = 0; x < traces.length; x++) {
        addRicker(traces[x], time + delay.applyAsDouble(x), 0.1, height);
      }
    }
  }

  static float[][] waves(int traces, int samples, double... dips) {
    float[][] data = new float[traces][samples];
    for (int k = 0; k < dips.length; k++) {
      double dip = dips[k];
      addWaves(data, x -> x * dip, k);
    }
    return data;
  }

  static float[][] withNoise(float[][] traces, double rms, long seed) {
    var random = new Random(seed);
    float[][] noisy = copy(traces);
    for (float[] trace : noisy) {
      for (int t = 0; t < trace.length; t++) {
        trace[t] += (float) (rms * random.nextGaussian());
      }
    }
    return noisy;
  }

  /** With white noise 30 dB down. */
  static float[][] withBackground(float[][] traces) {
    return withNoise(traces, Math.sqrt(power(traces) / 1000), 9);
  }

  static float[][] copy(float[][] traces) {
    return Stream.of(traces).map(float[]::clone).toArray(float[][]::new);
  }

  static float[][] times(float[][] traces, int from, int to) {
    return Stream.of(traces)
        .map(trace -> Arrays.copyOfRange(trace, from, to))
        .toArray(float[][]::new);
  }

  static float[][] minus(float[][] a, float[][] b) {
    float[][] difference = copy(a);
    for (int x = 0; x < a.length; x++) {
      for (int t = 0; t < a[x].length; t++) {
        difference[x][t] -= b[x][t];
      }
    }
    return difference;
  }

  static double power(float[]... traces) {
    double sum = 0;
    for (float[] trace : traces) {
      for (float value : trace) {
        sum += (double) value * value / trace.length;
      }
    }
    return sum / traces.length;
  }

  static double drop(float[][] before, float[][] after) {
    return 10 * Math.log10(power(before) / power(after));
  }

  static double drop(float[] before, float[] after) {
    return 10 * Math.log10(power(before) / power(after));
  }

  /** A panel whose leading zeros are mutes. */
  static Panel panel(float[][] traces, Geometry geometry) {
    int count = traces[0].length;
    int[] from = new int[traces.length];
    int[] to = new int[traces.length];
    Arrays.setAll(
        from, x -> (int) IntStream.range(0, count).takeWhile(t -> traces[x][t] == 0).count());
    Arrays.fill(to, count);
    var headers = Collections.nCopies(traces.length, Header.EMPTY);
    return new Panel(new TimeAxis(count, INTERVAL, 0), copy(traces), geometry, headers, from, to);
  }

  static float[][] run(
      StepFactory factory, Map<String, ?> values, float[][] traces, double spacing) {
    double[] along = IntStream.range(0, traces.length).mapToDouble(x -> x * spacing).toArray();
    return run(factory, values, panel(traces, Geometry.line(along, spacing)), new Host(false));
  }

  static float[][] run(StepFactory factory, Map<String, ?> values, Panel panel, Context host) {
    return ((Filter) factory.configure(Settings.of(factory.parameters(), values)))
        .apply(panel, host);
  }

  /** Runs tasks in their order or backwards, and keeps warnings. */
  record Host(boolean backwards, List<String> warnings) implements Context {
    Host(boolean backwards) {
      this(backwards, new ArrayList<>());
    }

    @Override
    public void parallel(int count, IntConsumer body) {
      IntStream.range(0, count).map(k -> backwards ? count - 1 - k : k).forEach(body);
    }

    @Override
    public Geometry geometry(Gather gather) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void note(String message) {}

    @Override
    public void warn(String message) {
      warnings.add(message);
    }
  }
}
