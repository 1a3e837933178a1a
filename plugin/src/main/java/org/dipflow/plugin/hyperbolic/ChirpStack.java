package org.dipflow.plugin.hyperbolic;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.KernelWarmUp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PolyphaseFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.internal.dsp.WorkspacePool;
import org.dipflow.internal.dsp.simd.Butterflies;
import org.dipflow.internal.dsp.simd.Kernels;

/**
 * The slant stack of evenly spaced offsets and slopes by the chirp-z transform, at a cost that
 * grows with traces plus slopes rather than their product. Threads may share it.
 *
 * <p>Station m joins slope j after a shift of s = a(m) + b(j) + δ·m·j samples, which at a frequency
 * of ω radians a sample is a factor exp(iω·s). As 2·m·j = m² + j² − (j − m)², the sum is a
 * convolution over the stations:
 *
 * <pre>M(j) = exp(iω·(b + δj²/2)) · Σ D(m)·exp(iω·(a + δm²/2)) · exp(−iω·δ(j − m)²/2)</pre>
 *
 * <p>A station may have no trace, or several.
 */
final class ChirpStack {
  /** In samples. Such a shift is wrong by 1.9% at 0.6 of Nyquist, no more than interpolation. */
  private static final double TOLERANCE = 0.01;

  /** A sample of a padded row takes about as long as so many samples in a direct sum. */
  private static final int COST = 40;

  /** Zeros between a shifted trace and its next period, over which its ends ring out. */
  private static final int GUARD = 32;

  /** Most padded samples times stations and slopes; each takes about 12 bytes. */
  private static final int MOST_CELLS = 1 << 24;

  private final SlantLines lines;
  private final int[] stations;
  private final int stationCount;
  private final PolyphaseFft time;
  private final BatchFft space;
  private final Phasors ofStations;
  private final Phasors ofSlopes;

  /** The transformed chirp, as a block for each band of frequencies. */
  private final Spectra chirp;

  /** Spectra with room for the stations or the slopes, of which the one turn into the other. */
  private final WorkspacePool<PolyphaseFft.Phases> spare;

  private ChirpStack(SlantLines lines, int[] stations, Shifts shifts, int padded, Loop loop) {
    KernelWarmUp.runForChirps();
    this.lines = lines;
    this.stations = stations;
    stationCount = Arrays.stream(stations).max().orElseThrow() + 1;
    int slopes = lines.slopes().length;
    int width = Math.max(stationCount, slopes);
    time = new PolyphaseFft(padded);
    spare = new WorkspacePool<>(() -> time.room(width));
    space = new BatchFft(RealFft.fastLength(stationCount + slopes - 1));
    ofStations = new Phasors(stationCount, m -> shifts.at(m, 0) + shifts.square(m));
    ofSlopes = new Phasors(slopes, j -> j * shifts.perSlope + shifts.square(j));
    var ofLags =
        new Phasors(space.length(), i -> -shifts.square(i < slopes ? i : i - space.length()));
    chirp = Spectra.zeros(time.bands(), space.length() * LANES);
    loop.run(time.bands(), band -> transformChirp(band, ofLags));
  }

  private void transformChirp(int band, Phasors ofLags) {
    BatchFft.Block block = space.borrow();
    float[] re = chirp.re()[band];
    float[] im = chirp.im()[band];
    // This undoes the gain of the transforms over space.
    Arrays.fill(re, 1f / space.length());
    Butterflies.BEST.multiply(ofLags.in(band), re, im, block.re(), block.im());
    space.transform(block);
    System.arraycopy(block.re(), 0, re, 0, re.length);
    System.arraycopy(block.im(), 0, im, 0, im.length);
    space.release(block);
  }

  /** The shift in samples, as a bilinear function of station and slope. */
  private record Shifts(double first, double perStation, double perSlope, double perBoth) {
    double at(int station, int slope) {
      return first + station * perStation + slope * (perSlope + station * perBoth);
    }

    double square(int n) {
      return perBoth * n * n / 2;
    }
  }

  /**
   * The transform, if the lines are even enough for it and it is the faster way.
   *
   * @param spacing about the distance between stations
   */
  static Optional<ChirpStack> of(SlantLines lines, double spacing, Loop loop) {
    double[] offsets = lines.offsets();
    int slopes = lines.slopes().length;
    if (offsets.length < COST || slopes < COST) {
      return Optional.empty();
    }
    int near = 0;
    int far = 0;
    for (int i = 0; i < offsets.length; i++) {
      near = offsets[i] < offsets[near] ? i : near;
      far = offsets[i] > offsets[far] ? i : far;
    }
    double steps = Math.rint((offsets[far] - offsets[near]) / spacing);
    double[] corners = {
      lines.shift(near, 0),
      lines.shift(far, 0),
      lines.shift(near, slopes - 1),
      lines.shift(far, slopes - 1)
    };
    double padded = Math.max(lines.samples(), lines.tau().count());
    for (double shift : corners) {
      padded = Math.max(padded, Math.max(lines.samples() - shift, lines.tau().count() + shift));
    }
    double cells = (padded + GUARD) * (steps + slopes);
    double direct =
        (double) offsets.length * slopes * Math.min(lines.samples(), lines.tau().count());
    if (!(steps >= 1 && cells <= MOST_CELLS && COST * cells < direct)) {
      return Optional.empty();
    }
    var shifts =
        new Shifts(
            corners[0],
            (corners[1] - corners[0]) / steps,
            (corners[2] - corners[0]) / (slopes - 1),
            (corners[3] - corners[2] - corners[1] + corners[0]) / (steps * (slopes - 1)));
    int[] stations = new int[offsets.length];
    for (int i = 0; i < stations.length; i++) {
      stations[i] =
          (int) Math.rint(steps * (offsets[i] - offsets[near]) / (offsets[far] - offsets[near]));
      for (int j = 0; j < slopes; j++) {
        if (!(Math.abs(lines.shift(i, j) - shifts.at(stations[i], j)) <= TOLERANCE)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new ChirpStack(lines, stations, shifts, (int) padded + GUARD, loop));
  }

  /** About what it holds, with the work space of a few threads. */
  long bytes() {
    return (long) Float.BYTES * time.length() * (2L * space.length() + 8 * LANES);
  }

  /** See {@link SlantStack#stack}. */
  float[][] stack(float[][] data, Loop loop) {
    float[] none = new float[lines.samples()];
    float[][] rows = new float[stationCount][];
    Arrays.fill(rows, none);
    for (int i = 0; i < data.length; i++) {
      float[] earlier = rows[stations[i]];
      rows[stations[i]] = earlier == none ? data[i] : data[i].clone();
      if (earlier != none) {
        Kernels.BEST.addScaled(rows[stations[i]], 0, earlier.length, 1, earlier, 0);
      }
    }
    return sum(rows, lines.tau().count(), false, loop);
  }

  /** The adjoint of {@link #stack}. */
  float[][] spread(float[][] model, Loop loop) {
    float[][] rows = sum(model, lines.samples(), true, loop);
    float[][] data = new float[stations.length][];
    Arrays.setAll(data, i -> rows[stations[i]].clone());
    return data;
  }

  private float[][] sum(float[][] rows, int samples, boolean adjoint, Loop loop) {
    PolyphaseFft.Phases phases = spare.borrow();
    time.forward(rows, phases, loop);
    loop.run(time.bands(), band -> convolve(band, phases, adjoint));
    float[][] result = time.inverse(phases, (adjoint ? ofStations : ofSlopes).count, samples, loop);
    spare.release(phases);
    return result;
  }

  /** The adjoint takes the conjugates of all factors, in reverse order. */
  private void convolve(int band, PolyphaseFft.Phases phases, boolean adjoint) {
    BatchFft.Block block = space.borrow();
    // With real and imaginary parts exchanged, every factor acts as its conjugate.
    float[] re = adjoint ? block.im() : block.re();
    float[] im = adjoint ? block.re() : block.im();
    Phasors before = adjoint ? ofSlopes : ofStations;
    Phasors after = adjoint ? ofStations : ofSlopes;
    time.take(phases, band, before.count, block);
    Butterflies.BEST.multiply(before.in(band), re, im, re, im);
    space.pad(block, before.count);
    space.transform(block);
    Butterflies.BEST.multiply(space.length(), re, im, chirp.re()[band], chirp.im()[band]);
    space.transformBack(block);
    Butterflies.BEST.multiply(after.in(band), re, im, re, im);
    time.put(block, band, after.count, phases);
    space.release(block);
  }

  /**
   * The factors exp(iω·shift) of several shifts. Each is kept as that of its band and that of its
   * lane, so that they stay in the cache.
   */
  private final class Phasors {
    private final int count;
    private final Spectra ofBands;
    private final Spectra ofLanes;

    Phasors(int count, IntToDoubleFunction shift) {
      this.count = count;
      ofBands = Spectra.zeros(time.bands(), count);
      ofLanes = Spectra.zeros(1, count * LANES);
      for (int i = 0; i < count; i++) {
        fill(i, 2 * Math.PI * shift.applyAsDouble(i) / time.length());
      }
    }

    private void fill(int i, double angle) {
      for (int lane = 0; lane < LANES; lane++) {
        ofLanes.re()[0][i * LANES + lane] = (float) StrictMath.cos(angle * time.frequency(lane));
        ofLanes.im()[0][i * LANES + lane] = (float) StrictMath.sin(angle * time.frequency(lane));
      }
      fillBands(i, StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** By powers in double precision, where rounding does not build up enough to show. */
    private void fillBands(int i, double cos, double sin) {
      float[][] re = ofBands.re();
      float[][] im = ofBands.im();
      double x = 1;
      double y = 0;
      for (int band = 0; band < re.length; band++) {
        re[band][i] = (float) x;
        im[band][i] = (float) y;
        double next = x * cos - y * sin;
        y = x * sin + y * cos;
        x = next;
      }
    }

    /** The factors in a band, a row for each shift. */
    Butterflies.Factors in(int band) {
      return new Butterflies.Factors(
          ofBands.re()[band], ofBands.im()[band], ofLanes.re()[0], ofLanes.im()[0]);
    }
  }
}
