package org.dipflow.flows.internal.stage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.PanelFft;
import org.dipflow.internal.dsp.RealFft;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Slowness;

/**
 * Tells from a filter's input and output whether it let an aliased wave through.
 *
 * <p>A wave of s samples a trace has the wavenumber k = f·s, in cycles a trace and a sample. Above
 * f = 1/(2|s|) that wraps round, and the wave seems to have the slope (k − round(k))/f, which a fan
 * may pass. Over a broad band the true s still shows, as the lag at which neighbours correlate. The
 * wave's energy at each frequency is that of the beam |Σ X_n(f)·exp(2πi·k·n)|²/N over N traces. It
 * has leaked if the filter cut the beam where it seemed steep, kept it where it seemed flat, and
 * what it kept is a good part of the output.
 */
final class AliasedLeak {
  private static final int PATCHES = 4;
  private static final int PATCH_TRACES = 16;
  private static final int LEAST_TRACES = 8;
  private static final int CANDIDATES = 3;
  // Signal that merely crosses the beam gives it a tenth of the output or less.
  private static final double SHARE_OF_OUTPUT = 0.25;
  private static final double SHARE_OF_WAVE = 0.03;
  // The fan's taper is taken to lie within this factor of its edge.
  private static final double TAPER = 1.25;

  private record Leak(double slope, double energy) {}

  private final Panel panel;
  private final List<Slowness> limits;
  private final int traces;
  private final int[] firsts;
  private final PanelFft fft;
  private final List<Spectra> inputs = new ArrayList<>();

  private AliasedLeak(Panel panel, List<Slowness> limits) {
    this.panel = panel;
    this.limits = limits;
    traces = Math.min(PATCH_TRACES, panel.size());
    int patches = Math.min(PATCHES, (panel.size() + traces - 1) / traces);
    firsts =
        IntStream.range(0, patches)
            .map(k -> (int) ((long) k * (panel.size() - traces) / Math.max(1, patches - 1)))
            .toArray();
    fft = new PanelFft(RealFft.fastLength(panel.time().count()));
    Arrays.stream(firsts).forEach(first -> inputs.add(spectra(panel.samples(), first)));
  }

  /** Whether a unit is one of the few that are looked at, so that a survey pays next to nothing. */
  static boolean isSampled(WorkUnit work) {
    return work.unit() == 0 || work.unit() == (work.units() < 0 ? 16 : work.units() / 2);
  }

  /** Remembers an even line before a filter with these limits overwrites it. */
  static Optional<AliasedLeak> before(Panel panel, List<Slowness> limits) {
    return limits.isEmpty() || panel.size() < LEAST_TRACES
        ? Optional.empty()
        : Optional.of(new AliasedLeak(panel, limits));
  }

  private Spectra spectra(float[][] samples, int first) {
    return fft.forward(Arrays.copyOfRange(samples, first, first + traces), fft.bins(), Loop.SERIAL);
  }

  /** The warning that the filter's output deserves, if any. */
  Optional<String> warning(float[][] output) {
    List<Leak> leaks = new ArrayList<>();
    double total = 0;
    for (int patch = 0; patch < firsts.length; patch++) {
      Spectra input = inputs.get(patch);
      Spectra kept = spectra(output, firsts[patch]);
      total += IntStream.range(0, kept.bins()).mapToDouble(f -> energy(kept, f)).sum();
      slopes(input).stream()
          .map(slope -> new Leak(slope, leak(input, kept, slope)))
          .max(Comparator.comparingDouble(Leak::energy))
          .ifPresent(leaks::add);
    }
    double share = leaks.stream().mapToDouble(Leak::energy).sum() / total;
    return share >= SHARE_OF_OUTPUT
        ? leaks.stream()
            .max(Comparator.comparingDouble(Leak::energy))
            .map(each -> words(each, share))
        : Optional.empty();
  }

  /** The slopes beyond the filter's edge at which neighbours correlate best. */
  private List<Double> slopes(Spectra input) {
    Spectra cross = Spectra.zeros(input.bins(), 1);
    for (int f = 1; f < input.bins(); f++) {
      float[] re = input.re()[f];
      float[] im = input.im()[f];
      for (int n = 1; n < traces; n++) {
        cross.re()[f][0] += re[n] * re[n - 1] + im[n] * im[n - 1];
        cross.im()[f][0] += im[n] * re[n - 1] - re[n] * im[n - 1];
      }
    }
    int length = fft.length();
    float[] lags = new float[length];
    fft.inverse(cross, new float[][] {lags}, Loop.SERIAL);
    int longest = length / LEAST_TRACES;
    return IntStream.rangeClosed(-longest, longest)
        .filter(lag -> Math.abs(lag) > Math.max(1, edge(lag)))
        .filter(lag -> at(lags, lag) > Math.max(0, Math.max(at(lags, lag - 1), at(lags, lag + 1))))
        .boxed()
        .sorted(Comparator.comparingDouble(lag -> -at(lags, lag)))
        .limit(CANDIDATES)
        .map(lag -> lag + vertex(at(lags, lag - 1), at(lags, lag), at(lags, lag + 1)))
        .toList();
  }

  private static double at(float[] lags, int lag) {
    return lags[Math.floorMod(lag, lags.length)];
  }

  /** Where the parabola through three values peaks, from the middle one. */
  private static double vertex(double before, double middle, double after) {
    return 0.5 * (before - after) / (before - 2 * middle + after);
  }

  /** The size of the flattest limit on a slope's side, in samples a trace. */
  private double edge(double slope) {
    return limits.stream()
        .mapToDouble(limit -> limit.perMetre(panel.geometry().spacing()))
        .filter(limit -> limit * slope > 0)
        .map(limit -> Math.abs(limit) * panel.geometry().spacing() / panel.time().interval())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The energy of a wave that the filter kept because it was aliased; 0 if there is none. */
  private double leak(Spectra input, Spectra kept, double slope) {
    double[] edges = {edge(-1), edge(1)};
    double steepData = 0;
    double steep = 0;
    double steepKept = 0;
    double flat = 0;
    double flatKept = 0;
    double squares = 0;
    for (int bin = 1; bin < input.bins(); bin++) {
      double f = bin / (double) fft.length();
      double k = f * slope;
      double seeming = (k - Math.rint(k)) / f;
      double edge = edges[seeming > 0 ? 1 : 0];
      if (Math.abs(seeming) > Math.min(TAPER * edge, 0.999 * Math.abs(slope))) {
        steepData += energy(input, bin) - energy(kept, bin);
        steep += beam(input, bin, k);
        steepKept += beam(kept, bin, k);
      } else if (Math.abs(k) > 0.5) {
        flat += beam(input, bin, k);
        double passed = beam(kept, bin, k);
        flatKept += passed;
        squares += passed * passed;
      }
    }
    boolean cut = steepKept < 0.5 * steep && steep > 0.3 * steepData && steep > 1e-3 * flat;
    // A flat event, or hum, is in the beam only where k is whole, over about one beam's width.
    boolean broad = flatKept * flatKept > 2 * squares * fft.length() / (traces * Math.abs(slope));
    return cut && broad && flatKept > 0.5 * flat && flatKept > SHARE_OF_WAVE * steep ? flatKept : 0;
  }

  private double beam(Spectra spectra, int bin, double k) {
    double cos = Math.cos(2 * Math.PI * k);
    double sin = Math.sin(2 * Math.PI * k);
    double re = 0;
    double im = 0;
    for (int n = traces - 1; n >= 0; n--) {
      double turned = re * cos - im * sin;
      im = re * sin + im * cos + spectra.im()[bin][n];
      re = turned + spectra.re()[bin][n];
    }
    return (re * re + im * im) / traces;
  }

  private double energy(Spectra spectra, int bin) {
    double sum = 0;
    for (int n = 0; n < traces; n++) {
      sum +=
          spectra.re()[bin][n] * spectra.re()[bin][n] + spectra.im()[bin][n] * spectra.im()[bin][n];
    }
    return sum;
  }

  private String words(Leak leak, double share) {
    Geometry geometry = panel.geometry();
    double dip = Math.abs(leak.slope()) * panel.time().interval();
    String wave =
        geometry.isMetric()
            ? Dimension.VELOCITY.format(rounded(geometry.spacing() / dip))
            : Dimension.DIP.format(rounded(dip));
    return ("a wave of %s is aliased above %s at this trace spacing, so part of it passes as if it"
            + " were fast, and makes %s %% of what is kept; flatten it with lmo, or use ground-roll"
            + " or steep-dip-decon")
        .formatted(
            wave, Dimension.FREQUENCY.format(rounded(0.5 / dip)), 5 * Math.round(20 * share));
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
  }
}
