package org.dipflow.plugin.groundroll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.ZeroPhaseFilter;
import org.dipflow.internal.dsp.fit.CurveFamily;
import org.dipflow.internal.dsp.fit.MoveoutCurves;
import org.dipflow.internal.dsp.fit.MoveoutOperator;
import org.dipflow.internal.dsp.fit.RowArithmetic;
import org.dipflow.internal.dsp.fit.SparseCurveFit;
import org.dipflow.internal.dsp.fit.TraceWavelet;
import org.dipflow.plugin.internal.CurveGrid;
import org.dipflow.plugin.internal.DataBand;
import org.dipflow.plugin.internal.FitTraces;
import org.dipflow.plugin.internal.SpreadSide;
import org.dipflow.spi.Log;
import org.dipflow.spi.param.VelocityFunction;

/**
 * Finds the ground roll on a spread so short that no trace is quiet, by fitting it together with
 * the reflections, each with as few events as will do.
 *
 * <pre>
 * d(h, t) ≈ w ∗ Σ m along t² = t0² + q·h²  +  Σ over octaves b of  g_b ∗ Σ n_b along t = τ ± p·h
 * </pre>
 *
 * <p>Offsets h are in metres and times in seconds. The hyperbolas lie in a corridor round the
 * reflections' velocity, and their wavelet w is learnt from pass to pass. Each octave has its own
 * slownesses p, which is how the lines follow dispersion. Every family has a static and a gain for
 * each trace.
 *
 * <p>Real ground roll is rougher than any such model, so where it is found, all that is not
 * reflection counts as noise. With local powers N of the lines and S of the hyperbolas,
 *
 * <pre>noise = (d − reflections) · N² / (N² + (S/100)²)</pre>
 */
final class JointSparseFit {
  /** A spread is short if the fastest noise crosses it in fewer dominant periods than this. */
  private static final double SHORT = 6;

  /** Between so many cycles across the spread, the fastest noise stops looking flat. */
  private static final double UNRESOLVED = 1;

  private static final double RESOLVED = 2.5;

  /** With fewer cycles than this at the dominant frequency, the user is warned. */
  private static final double BLURRED = 1.5;

  /** The corridor holds velocities this factor off, and dips with up to this sine. */
  private static final double VELOCITY_ERROR = 1.1;

  private static final double DIP = 0.35;

  /** Without a velocity, reflections are at least this much faster than the noise. */
  private static final double CLEARANCE = 1.5;

  /** Higher modes and guided waves may be this much faster than the ground roll. */
  private static final double HIGHER_MODES = 3;

  private static final int OCTAVES = 3;
  private static final float NOISE_FAVOUR = 1.5f;

  /** Noise this much weaker than the reflections is left in. */
  private static final float NEGLIGIBLE = 0.01f;

  /** The power of the spectrum that makes the wavelet, in each pass. A high one sheds the noise. */
  private static final double[] WAVELET_POWERS = {1, 1.5, 0.9};

  private static final int EVENTS = 10;
  private static final int ROUNDS = 5;
  private static final int ITERATIONS = 9;

  private final ShotRecord shot;
  private final Optional<VelocityFunction> velocity;
  private final Loop loop;
  private final FitTraces traces;
  private final double near;
  private final double far;

  private JointSparseFit(
      ShotRecord shot, Optional<VelocityFunction> velocity, SpreadSide side, Loop loop) {
    this.shot = shot;
    this.velocity = velocity;
    this.loop = loop;
    traces = new FitTraces(shot.panel(), side.traces(), side.distances(), loop);
    near = side.distances()[0];
    far = side.distances()[side.distances().length - 1];
  }

  /** Whether a shot's spread is short enough for this fit to do better than the local filter. */
  static boolean suits(ShotRecord shot) {
    for (SpreadSide side : sides(shot)) {
      float[][] rows =
          Arrays.stream(side.traces())
              .mapToObj(i -> shot.panel().samples()[i])
              .toArray(float[][]::new);
      double length = side.distances()[rows.length - 1] - side.distances()[0];
      double frequency = DataBand.of(rows, shot.panel().time().interval()).dominant();
      // A range whose fast end is set far too high does not make a spread short.
      double slowness = Math.max(shot.leastSlowness(), shot.mostSlowness() / 4);
      if (!side.showsMoveout() || length * slowness * frequency > SHORT) {
        return false;
      }
    }
    return true;
  }

  private static List<SpreadSide> sides(ShotRecord shot) {
    var geometry = shot.panel().geometry();
    return SpreadSide.of(
        shot.panel(), geometry.hasOffsets() ? geometry.offsets() : shot.distances());
  }

  /** Returns the noise of each trace. */
  static float[][] noise(ShotRecord shot, Optional<VelocityFunction> velocity, Loop loop, Log log) {
    float[][] noise = RowArithmetic.zeros(shot.panel().samples());
    for (SpreadSide side : sides(shot)) {
      if (side.showsMoveout()) {
        var fit = new JointSparseFit(shot, velocity, side, loop);
        if (fit.cycle() * BLURRED > fit.traces.band().dominant()) {
          log.warn(
              "the noise range overlaps the reflections: on so short a spread its fast end looks as"
                  + " flat as they do, and their low frequencies go with it; end the range lower");
        }
        float[][] rows = fit.separate();
        for (int i = 0; i < rows.length; i++) {
          noise[side.traces()[i]] = fit.traces.restore(rows[i]);
        }
      }
    }
    return noise;
  }

  private float[][] separate() {
    float[][] data = resolved();
    float[][] signal = RowArithmetic.zeros(data);
    float[][] roll = data;
    MoveoutCurves corridor = corridor();
    float[] favour = favour(corridor);
    for (int pass = 0; pass < WAVELET_POWERS.length; pass++) {
      float[][] weights = weights(data, signal);
      float[][] sample = pass == 0 ? RowArithmetic.product(weights, data) : signal;
      float[] wavelet = TraceWavelet.taps(sample, WAVELET_POWERS[pass], traces.samplesIn(2));
      var reflections = new CurveFamily(corridor, favour, traces.layout(), wavelet, loop);
      List<CurveFamily> families = waves();
      families.add(reflections);
      var fit = new SparseCurveFit(data, weights, families);
      for (int round = 0; round < ROUNDS; round++) {
        if (round > 0) {
          fit.weigh(weights(data, signal));
          fit.calibrate();
        }
        fit.round(EVENTS * CurveGrid.segments(traces.time()), ITERATIONS);
        signal = reflections.predict(curve -> true);
      }
      if (pass == WAVELET_POWERS.length - 1) {
        roll = difference(difference(data, signal), fit.unexplained());
      }
    }
    return whereRollIs(difference(traces.data(), signal), roll, signal);
  }

  private static float[][] difference(float[][] x, float[][] y) {
    return RowArithmetic.add(RowArithmetic.scaled(1, x), -1, y);
  }

  /** The frequency at which the fastest noise takes one period to cross the spread. */
  private double cycle() {
    return 1 / (shot.leastSlowness() * (far - near));
  }

  /** The data without the frequencies at which noise is as flat as a reflection on this spread. */
  private float[][] resolved() {
    // On the shortest spreads that would be the reflections' band too.
    double to = Math.min(RESOLVED * cycle(), traces.band().dominant());
    double from = to * UNRESOLVED / RESOLVED;
    var lowCut =
        new ZeroPhaseFilter(
            traces.data()[0].length,
            traces.time().interval(),
            f -> CosineRamp.up(f, from, to),
            to - from);
    return loop.map(traces.data(), lowCut::apply);
  }

  /** A sample counts for less where there is much besides reflections. */
  private float[][] weights(float[][] data, float[][] signal) {
    float[][] power = traces.power(difference(data, signal), 2);
    float floor =
        (float) (1e-3 * RowArithmetic.dot(data, data) / data.length / traces.time().count());
    for (float[] row : power) {
      for (int t = 0; t < row.length; t++) {
        row[t] += floor;
      }
    }
    return traces.weightsOf(power);
  }

  private float[][] whereRollIs(float[][] rest, float[][] roll, float[][] signal) {
    float[][] noisePower = traces.power(roll, 8);
    float[][] signalPower = traces.power(signal, 8);
    double period = 1 / traces.band().dominant();
    for (int i = 0; i < rest.length; i++) {
      for (int t = 0; t < rest[i].length; t++) {
        // What was recorded before the shot is not its noise.
        double after =
            CosineRamp.up(traces.time().start() + t * traces.time().interval(), -period, 0);
        double ratio = NEGLIGIBLE * signalPower[i][t] / noisePower[i][t];
        rest[i][t] = noisePower[i][t] > 0 ? (float) (after * rest[i][t] / (1 + ratio * ratio)) : 0;
      }
    }
    return rest;
  }

  /** A dip θ adds about h·sin θ/v to a reflection's time, which a change of q stands in for. */
  private MoveoutCurves corridor() {
    var grid = new CurveGrid(traces, 3 * traces.band().high());
    double slowest = shot.leastSlowness() / CLEARANCE;
    return grid.hyperbolas(
            t0 ->
                velocity
                    .map(v -> squaredSlowness(v.at(t0) * VELOCITY_ERROR, -DIP, t0))
                    .orElse(-t0 * slowest * DIP / far),
            t0 ->
                velocity
                    .map(v -> squaredSlowness(v.at(t0) / VELOCITY_ERROR, DIP, t0))
                    .orElse(slowest * slowest),
            0)
        .curves();
  }

  private double squaredSlowness(double speed, double dip, double t0) {
    return (1 / speed + 2 * t0 * dip / far) / speed;
  }

  /** A hyperbola a quarter of a period off the expected one is half as likely. */
  private float[] favour(MoveoutCurves corridor) {
    float[] favour = new float[corridor.count()];
    for (int k = 0; k < favour.length; k++) {
      double t0 = Math.sqrt(corridor.a()[k]);
      double arrival = corridor.time(k, far);
      double off = velocity.map(v -> arrival - Math.hypot(t0, far / v.at(t0))).orElse(0.0);
      double quarters = 4 * off * traces.band().dominant();
      favour[k] = (float) (1 / (1 + quarters * quarters));
    }
    return favour;
  }

  /** For each octave, the lines that leave the source and those that come back. */
  private List<CurveFamily> waves() {
    MoveoutOperator.Traces out = traces.layout();
    double[] mirrored = Arrays.stream(out.offsets()).map(h -> near + far - h).toArray();
    var back = new MoveoutOperator.Traces(mirrored, out.start(), out.samples(), out.interval());
    double fastest =
        Math.max(
            shot.leastSlowness() / HIGHER_MODES,
            velocity.map(v -> 1 / Arrays.stream(v.velocities()).min().orElseThrow()).orElse(0.0));
    List<CurveFamily> families = new ArrayList<>();
    for (int octave = 0; octave < OCTAVES; octave++) {
      double centre = Math.min(3 * traces.band().dominant(), 0.35 / out.interval()) / (1 << octave);
      MoveoutCurves lines =
          new CurveGrid(traces, 1.5 * centre)
              .lines(fastest, shot.mostSlowness(), -0.5 * shot.mostSlowness() * far)
              .curves();
      float[] wavelet = TraceWavelet.octave(centre * out.interval());
      families.add(new CurveFamily(lines, filled(lines, NOISE_FAVOUR), out, wavelet, loop));
      families.add(new CurveFamily(lines, filled(lines, 1), back, wavelet, loop));
    }
    return families;
  }

  private static float[] filled(MoveoutCurves curves, float value) {
    float[] values = new float[curves.count()];
    Arrays.fill(values, value);
    return values;
  }
}
