package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.dipflow.spi.Context;
import org.dipflow.spi.Source;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.Transform;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Settings;

/** Runs this package's steps without the executor. */
final class Steps implements Context {
  static final TimeAxis AXIS = new TimeAxis(500, 0.004, 0);

  final List<String> warnings = new ArrayList<>();

  static Step configure(String name, Map<String, ?> values, Layout layout) {
    StepFactory factory =
        new BasicPlugin()
            .steps().stream()
                .filter(each -> each.info().name().equals(name))
                .findFirst()
                .orElseThrow();
    Settings settings = Settings.of(factory.parameters(), values);
    settings.verify(layout);
    return factory.configure(settings);
  }

  static Gather shot(Map<String, ?> values, int index) {
    return ((Source) configure("synthetic", values, Layout.of(AXIS))).gather(index, new Steps());
  }

  static List<Trace> run(String name, Map<String, ?> values, List<Trace> traces) {
    return new Steps().apply(name, values, Gather.of(AXIS, traces)).traces();
  }

  static float[] run(String name, Map<String, ?> values, Trace trace) {
    return run(name, values, List.of(trace)).get(0).samples();
  }

  Gather apply(String name, Map<String, ?> values, Gather gather) {
    var step = (Transform) configure(name, values, Layout.of(gather.time()));
    step.prepare(Layout.of(gather.time()), this);
    return step.apply(gather, this);
  }

  /** A trace of a function of time. */
  static Trace trace(double offset, double delay, DoubleUnaryOperator wave) {
    float[] samples = new float[AXIS.count()];
    for (int t = 0; t < samples.length; t++) {
      samples[t] = (float) wave.applyAsDouble(delay + AXIS.at(t));
    }
    return Trace.of(
        Header.EMPTY.with(Map.of(HeaderKey.OFFSET, offset, HeaderKey.DELRT, delay)), samples);
  }

  static Trace with(Trace trace, HeaderKey key, double value) {
    return trace.withHeader(trace.header().with(key, value));
  }

  static double largestError(float[] actual, Trace expected, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(t -> Math.abs(actual[t] - expected.samples()[t]))
        .max()
        .orElseThrow();
  }

  @Override
  public void parallel(int count, IntConsumer body) {
    IntStream.range(0, count).forEach(body);
  }

  @Override
  public Geometry geometry(Gather gather) {
    double[] x =
        gather.traces().stream()
            .mapToDouble(trace -> trace.header().get(HeaderKey.OFFSET))
            .toArray();
    return Geometry.line(x, 1).withOffsets(x);
  }

  @Override
  public void note(String message) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
