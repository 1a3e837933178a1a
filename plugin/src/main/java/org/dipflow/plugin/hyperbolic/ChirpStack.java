package org.dipflow.plugin.hyperbolic;

import static org.dipflow.internal.dsp.BatchFft.LANES;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.dipflow.internal.dsp.BatchFft;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.internal.dsp.WorkspacePool;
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
  private final PanelFft time;
  private final BatchFft space;
  private final Phasors ofStations;
  private final Phasors ofSlopes;

  /** The transformed chirp, as a block for each band of frequencies. */
  private final Spectra chirp;

  /** Spectra with room for the stations or the slopes, of which the one turn into the other. */
  private final WorkspacePool<Spectra> spare;

  private ChirpStack(SlantLines lines, int[] stations, Shifts shifts, int padded, Loop loop) {
    this.lines = lines;
    this.stations = stations;
    stationCount = Arrays.stream(stations).max().orElseThrow() + 1;
    int slopes = lines.slopes().length;
    int width = Math.max(stationCount, slopes);
    time = new PanelFft(padded);
    spare = new WorkspacePool<>(() -> Spectra.zeros(time.bins(), width));
    space = new BatchFft(RealFft.fastLength(stationCount + slopes - 1));
    ofStations = new Phasors(width, m -> shifts.at(m, 0) + shifts.square(m));
    ofSlopes = new Phasors(width, j -> j * shifts.perSlope + shifts.square(j));
    var ofLags =
        new Phasors(space.length(), i -> -shifts.square(i < slopes ? i : i - space.length()));
    chirp = Spectra.zeros(bands(), space.length() * LANES);
    loop.run(
        bands(),
        band -> {
          Spectra lags = Spectra.zeros(LANES, space.length());
          for (float[] row : lags.re()) {
            Arrays.fill(row, 1);
          }
          ofLags.turn(band, lags, 0);
          space.load(lags.re(), 0, chirp.re()[band]);
          space.load(lags.im(), 0, chirp.im()[band]);
          space.transform(chirp.re()[band], chirp.im()[band]);
        });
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
    return Optional.of(
        new ChirpStack(lines, stations, shifts, RealFft.fastLength((int) padded + GUARD), loop));
  }

  private int bands() {
    return (time.bins() + LANES - 1) / LANES;
  }

  /** About what it holds, with the work space of a few threads. */
  long bytes() {
    return (long) Float.BYTES * time.length() * (2 * space.length() + 8 * LANES);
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
    Phasors before = adjoint ? ofSlopes : ofStations;
    Phasors after = adjoint ? ofStations : ofSlopes;
    Spectra spectra = spare.borrow();
    time.forward(rows, spectra, loop);
    // With real and imaginary parts exchanged, every factor acts as its conjugate.
    Spectra parts = adjoint ? new Spectra(spectra.im(), spectra.re()) : spectra;
    loop.run(
        bands(),
        band -> {
          clear(parts, band, rows.length);
          before.turn(band, parts, band * LANES);
          convolve(band, parts, adjoint);
          after.turn(band, parts, band * LANES);
        });
    float[][] result = new float[adjoint ? stationCount : lines.slopes().length][samples];
    time.addInverse(spectra, result, loop);
    spare.release(spectra);
    return result;
  }

  private void convolve(int band, Spectra parts, boolean exchanged) {
    float[] re = space.borrow();
    float[] im = space.borrow();
    space.load(parts.re(), band * LANES, re);
    space.load(parts.im(), band * LANES, im);
    // Only the chirp is to be conjugated, so the transforms get the true parts.
    space.transform(exchanged ? im : re, exchanged ? re : im);
    multiply(re, im, chirp.re()[band], chirp.im()[band]);
    space.transformBack(exchanged ? im : re, exchanged ? re : im);
    clear(parts, band, 0);
    space.addTo(re, 1f / space.length(), parts.re(), band * LANES);
    space.addTo(im, 1f / space.length(), parts.im(), band * LANES);
    space.release(re, im);
  }

  private static void clear(Spectra spectra, int band, int from) {
    for (int k = band * LANES; k < Math.min(spectra.bins(), (band + 1) * LANES); k++) {
      Arrays.fill(spectra.re()[k], from, spectra.re()[k].length, 0);
      Arrays.fill(spectra.im()[k], from, spectra.im()[k].length, 0);
    }
  }

  private static void multiply(float[] re, float[] im, float[] cos, float[] sin) {
    for (int i = 0; i < re.length; i++) {
      float x = re[i];
      float y = im[i];
      float c = cos[i];
      float s = sin[i];
      re[i] = x * c - y * s;
      im[i] = x * s + y * c;
    }
  }

  /**
   * The factors exp(iω·shift) of several shifts. Only those of each band's first frequency are
   * kept; the others follow by steps, too few for rounding to build up.
   */
  private final class Phasors {
    private final Spectra first;
    private final float[] stepCos;
    private final float[] stepSin;

    Phasors(int count, IntToDoubleFunction shift) {
      first = Spectra.zeros(bands(), count);
      stepCos = new float[count];
      stepSin = new float[count];
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * shift.applyAsDouble(i) / time.length();
        stepCos[i] = (float) StrictMath.cos(angle);
        stepSin[i] = (float) StrictMath.sin(angle);
        fill(i, StrictMath.cos(LANES * angle), StrictMath.sin(LANES * angle));
      }
    }

    private void fill(int i, double cos, double sin) {
      double x = 1;
      double y = 0;
      for (int band = 0; band < first.bins(); band++) {
        first.re()[band][i] = (float) x;
        first.im()[band][i] = (float) y;
        double next = x * cos - y * sin;
        y = x * sin + y * cos;
        x = next;
      }
    }

    /** Multiplies the frequencies of a band, whose rows start at {@code from}. */
    void turn(int band, Spectra spectra, int from) {
      float[] cos = first.re()[band].clone();
      float[] sin = first.im()[band].clone();
      for (int k = from; k < Math.min(spectra.bins(), from + LANES); k++) {
        multiply(spectra.re()[k], spectra.im()[k], cos, sin);
        multiply(cos, sin, stepCos, stepSin);
      }
    }
  }
}
