package org.dipflow.plugin.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Settings;

/** Runs filters and designers on arrays sampled at 4 ms and 10 m, and keeps their warnings. */
public final class Rig implements Context, Designer.Sampling {
  private final List<String> warnings = new ArrayList<>();

  /** Gaussian noise, {@code [trace][time]}. */
  public static float[][] noise(int traces, int samples, long seed) {
    var random = new Random(seed);
    float[][] data = new float[traces][samples];
    for (float[] trace : data) {
      for (int t = 0; t < samples; t++) {
        trace[t] = (float) random.nextGaussian();
      }
    }
    return data;
  }

  /** A Ricker wavelet of 0.05 cycles a sample through the middle, fading towards the sides. */
  public static float[][] event(int traces, int samples, double slope) {
    float[][] data = new float[traces][samples];
    for (int x = 0; x < traces; x++) {
      double fade = Math.pow(Math.sin(Math.PI * (x + 0.5) / traces), 2);
      for (int t = 0; t < samples; t++) {
        double u = Math.pow(Math.PI * 0.05 * (t - samples / 2.0 - slope * (x - traces / 2.0)), 2);
        data[x][t] = (float) (fade * (1 - 2 * u) * Math.exp(-u));
      }
    }
    return data;
  }

  /** The sum of squares. */
  public static double energy(float[][] data) {
    return Arrays.stream(data)
        .flatMapToDouble(x -> IntStream.range(0, x.length).mapToDouble(t -> x[t] * x[t]))
        .sum();
  }

  /** The largest difference between two panels. */
  public static double difference(float[][] a, float[][] b) {
    double largest = 0;
    for (int x = 0; x < a.length; x++) {
      for (int t = 0; t < a[x].length; t++) {
        largest = Math.max(largest, Math.abs(a[x][t] - b[x][t]));
      }
    }
    return largest;
  }

  /** A filter with these settings. */
  public static Filter filter(StepFactory factory, Map<String, ?> values) {
    return (Filter) factory.configure(Settings.of(factory.parameters(), values));
  }

  /** An even line. */
  public Geometry line(int traces) {
    return Geometry.line(
        IntStream.range(0, traces).mapToDouble(i -> i * spacing()).toArray(), spacing());
  }

  /** A panel that holds a copy of the data. */
  public Panel panel(float[][] data, Geometry geometry) {
    float[][] copy = Arrays.stream(data).map(float[]::clone).toArray(float[][]::new);
    return Panel.of(new TimeAxis(data[0].length, interval(), 0), copy, geometry);
  }

  /** Filters a copy of the data, on an even line. */
  public float[][] apply(StepFactory factory, Map<String, ?> values, float[][] data) {
    Panel panel = panel(data, line(data.length));
    Filter filter = filter(factory, values);
    filter.prepare(Layout.of(panel.time()), this);
    return filter.apply(panel, this);
  }

  /** The RMS of what is left of an {@link #event}, relative to the event's. */
  public double gain(StepFactory factory, Map<String, ?> values, double slope) {
    float[][] event = event(96, 800, slope);
    return Math.sqrt(energy(apply(factory, values, event)) / energy(event));
  }

  /** Runs a step's designer. */
  public Design design(StepFactory factory, Map<String, ?> values) {
    Designer designer = factory.designer().orElseThrow();
    return designer.design(Settings.of(designer.parameters(), values), this, this);
  }

  /** What was warned of. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public double interval() {
    return 0.004;
  }

  @Override
  public double spacing() {
    return 10;
  }

  @Override
  public Optional<Panel> panel() {
    return Optional.empty();
  }

  @Override
  public void parallel(int count, IntConsumer body) {
    IntStream.range(0, count).parallel().forEach(body);
  }

  @Override
  public Geometry geometry(Gather gather) {
    return line(gather.size());
  }

  @Override
  public void note(String message) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
