package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.fit.LinearOperator;
import org.dipflow.spi.param.VelocityFunction;
import org.jspecify.annotations.Nullable;

/** A slant stack that leaves out the samples outside a zone of velocities, and its adjoint. */
final class GatedStack {
  private static final int SLOPES_A_PIECE = 192;
  private static final int TRACES_A_PIECE = 32;

  private final SlantLines lines;
  private final GateRuns[] runs;

  GatedStack(SlantLines lines, VelocityZone zone) {
    this.lines = lines;
    CutOffs lower = cutOffs(zone.min(), lines);
    CutOffs upper = cutOffs(zone.max(), lines);
    runs = new GateRuns[lines.offsets().length];
    Arrays.setAll(runs, i -> new GateRuns(lines, i, zone, lower, upper));
  }

  private static @Nullable CutOffs cutOffs(@Nullable VelocityFunction bound, SlantLines lines) {
    double interval = lines.tau().interval();
    double end = Arrays.stream(lines.starts()).max().orElse(0) + lines.samples() * interval;
    return bound == null ? null : new CutOffs(bound, Math.max(2 * interval, end / 4096), 2 * end);
  }

  /** m(p, τ) = Σ w(h, t, p)·d(h, t) at t = τ + p·h, where w is 1 in the zone and 0 outside. */
  float[][] stack(float[][] data, Loop loop) {
    float[][] model = new float[lines.slopes().length][lines.tau().count()];
    loop.inPieces(
        model.length,
        SLOPES_A_PIECE,
        (from, to) -> {
          var phases = new PolyphaseTraces(1, lines.samples(), 0);
          for (int i = 0; i < runs.length; i++) {
            phases.load(0, data[i]);
            for (int j = from; j < to; j++) {
              runs[i].stack(j, lines.shift(i, j), phases, model[j]);
            }
          }
        });
    return model;
  }

  /** The adjoint of {@link #stack}. */
  float[][] spread(float[][] model, Loop loop) {
    float[][] data = new float[runs.length][];
    loop.inPieces(
        runs.length,
        TRACES_A_PIECE,
        (from, to) -> {
          var phases = new PolyphaseTraces(1, lines.samples(), 0);
          for (int i = from; i < to; i++) {
            for (int j = 0; j < model.length; j++) {
              runs[i].spread(j, lines.shift(i, j), phases, model[j]);
            }
            data[i] = phases.unload();
          }
        });
    return data;
  }

  /** {@link #spread} as an operator. */
  LinearOperator spreading(Loop loop) {
    return LinearOperator.of(
        new LinearOperator.Shape(lines.slopes().length, lines.tau().count()),
        dataShape(),
        model -> spread(model, loop),
        data -> stack(data, loop));
  }

  LinearOperator.Shape dataShape() {
    return new LinearOperator.Shape(runs.length, lines.samples());
  }

  long bytes() {
    return Arrays.stream(runs).mapToLong(GateRuns::bytes).sum();
  }
}
