package org.dipflow.plugin.denoise;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.Loop;
import org.dipflow.internal.dsp.Spectra;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.data.Panel;

/**
 * Wiener's filter in each cell (window, f, k) of the data's local spectra D, in two passes:
 *
 * <pre>
 * pilot   P = D · fan(k/f) · max(0, 1 − 1.2·N/⟨|D|²⟩)
 * signal  S = D · |P|² / (|P|² + max(N, ⟨|D − P|²⟩))
 * </pre>
 *
 * <p>⟨·⟩ is a mean over 5 by 5 windows. The random noise N is measured from the power that 70% of
 * the wavenumbers exceed. The pilot goes back to a section between the passes, so |P|² is sharp
 * where the mean is blurred. What the pilot rejected, streaks included, is the second pass's noise;
 * a dip that it wrongly cut comes back where little else is there. S is the mean of two such
 * passes, in large windows for even layers and in small ones for tight folds and faults.
 */
final class LocalFkWiener {
  private static final float[] BINOMIAL = {1 / 16f, 4 / 16f, 6 / 16f, 4 / 16f, 1 / 16f};
  private static final double EMPTY_SHARE = 0.3;
  // Pure noise is 1.5 times that quantile; less where the signal takes up wavenumbers.
  private static final float QUANTILE_BIAS = 1.3f;
  private static final float CAUTION = 1.2f;
  private static final double REJECTED_SLOPE = 1.5;

  private final WindowedFk windows;
  private final double maxSlope;
  private final float strength;
  private final Loop loop;

  /** A filter that keeps slopes up to one in samples a trace, with N multiplied by a strength. */
  LocalFkWiener(WindowedFk windows, double maxSlope, double strength, Loop loop) {
    this.windows = windows;
    this.maxSlope = maxSlope;
    this.strength = (float) strength;
    this.loop = loop;
  }

  /**
   * The filtered section, with the second pass made in these windows and in smaller ones. It
   * overwrites the panel's dead traces.
   */
  float[][] signal(Panel panel, WindowedFk smaller) {
    float[][] data = panel.samples();
    bridgeGaps(panel);
    float[][][] powers = powers(data);
    float[][][] floors = floors(powers);
    float[][] pilot = weigh(data, strip -> pilotGains(mean(powers, strip), floors[strip]));
    var fine = new LocalFkWiener(smaller, maxSlope, strength, loop);
    float[][][] fineFloors = fine.floors(fine.powers(data));
    float[][] rejected = new float[data.length][];
    for (int x = 0; x < data.length; x++) {
      data[x] = panel.isLive(x) ? data[x] : pilot[x];
      rejected[x] = data[x].clone();
      Kernels.BEST.addScaled(rejected[x], 0, rejected[x].length, -1, pilot[x], 0);
    }
    float[][] signal = secondPass(data, pilot, rejected, floors);
    float[][] detail = fine.secondPass(data, pilot, rejected, fineFloors);
    for (int x = 0; x < signal.length; x++) {
      for (int t = 0; t < signal[x].length; t++) {
        signal[x][t] = (signal[x][t] + detail[x][t]) / 2;
      }
    }
    return signal;
  }

  private float[][] secondPass(
      float[][] data, float[][] pilot, float[][] rejected, float[][][] floors) {
    float[][][] noise = powers(rejected);
    return weigh(data, strip -> wienerGains(pilot, mean(noise, strip), floors[strip], strip));
  }

  /** A dead trace would spread its neighbours over all wavenumbers, and pass for noise. */
  private static void bridgeGaps(Panel panel) {
    float[][] data = panel.samples();
    int[] live = IntStream.range(0, data.length).filter(panel::isLive).toArray();
    for (int x = 0; x < data.length; x++) {
      int after = ~Arrays.binarySearch(live, x);
      if (after >= 0) {
        int left = live[Math.max(0, after - 1)];
        int right = live[Math.min(live.length - 1, after)];
        float share = left == right ? 0 : (float) (x - left) / (right - left);
        Kernels.BEST.addScaled(data[x], 0, data[x].length, 1 - share, data[left], 0);
        Kernels.BEST.addScaled(data[x], 0, data[x].length, share, data[right], 0);
      }
    }
  }

  /** The random noise N, as {@code [strip][frequency][window]}. */
  private float[][][] floors(float[][][] powers) {
    float[][][] levels = new float[powers.length][][];
    loop.run(
        levels.length,
        strip ->
            levels[strip] =
                Arrays.stream(powers[strip]).map(this::emptyLevel).toArray(float[][]::new));
    float[][][] floors = new float[powers.length][][];
    loop.run(floors.length, strip -> floors[strip] = floor(levels, strip));
    return floors;
  }

  /** Overwrites a strip's mean powers with the gains of the first pass. */
  private float[][] pilotGains(float[][] gains, float[][] floors) {
    for (int f = 0; f < gains.length; f++) {
      float[] floor = floors[f];
      for (int k = 0; k < windows.wavenumbers(); k++) {
        float fan = fan(windows.slope(f, k));
        for (int w = 0, i = k * floor.length; w < floor.length; w++, i++) {
          float noise = CAUTION * floor[w];
          gains[f][i] = gains[f][i] > noise ? fan * (1 - noise / gains[f][i]) : 0;
        }
      }
    }
    return gains;
  }

  private float fan(double slope) {
    return slope <= maxSlope
        ? 1
        : (float) CosineRamp.down(slope, maxSlope, REJECTED_SLOPE * maxSlope);
  }

  /** The power at the emptier wavenumbers of each window, at one frequency of one strip. */
  private float[] emptyLevel(float[] power) {
    float[] level = new float[windows.stride()];
    float[] column = new float[windows.wavenumbers()];
    for (int w = 0; w < windows.windows(); w++) {
      for (int k = 0; k < column.length; k++) {
        column[k] = power[k * level.length + w];
      }
      Arrays.sort(column);
      level[w] = column[(int) (EMPTY_SHARE * column.length)];
    }
    return level;
  }

  /** The median over five strips. A fault fills all wavenumbers too, but only in two strips. */
  private float[][] floor(float[][][] levels, int strip) {
    float[] beside = new float[Math.min(BINOMIAL.length, levels.length)];
    int first = Math.max(0, Math.min(levels.length - beside.length, strip - beside.length / 2));
    float[][] floor = new float[levels[0].length][windows.stride()];
    for (int f = 0; f < floor.length; f++) {
      for (int w = 0; w < windows.windows(); w++) {
        for (int j = 0; j < beside.length; j++) {
          beside[j] = levels[first + j][f][w];
        }
        Arrays.sort(beside);
        floor[f][w] = strength * QUANTILE_BIAS * beside[(beside.length - 1) / 2];
      }
    }
    return floor;
  }

  private float[][] wienerGains(float[][] pilot, float[][] rejected, float[][] floors, int strip) {
    float[][] gains = power(windows.forward(pilot, strip));
    int stride = windows.stride();
    for (int f = 0; f < gains.length; f++) {
      for (int k = 0; k < windows.wavenumbers(); k++) {
        for (int w = 0, i = k * stride; w < stride; w++, i++) {
          float noise = Math.max(floors[f][w], rejected[f][i]);
          gains[f][i] = noise > 0 ? gains[f][i] / (gains[f][i] + noise) : 1;
        }
      }
    }
    return gains;
  }

  /** The section whose strips have the data's spectra times these gains. */
  private float[][] weigh(float[][] data, IntFunction<float[][]> gainsOfStrip) {
    float[][] result = new float[data.length][data[0].length];
    // Even strips, then odd ones, so that no two threads add to one trace.
    for (int parity : new int[] {0, 1}) {
      loop.run(
          (windows.strips() + 1 - parity) / 2,
          half -> {
            int strip = 2 * half + parity;
            float[][] gains = gainsOfStrip.apply(strip);
            Spectra spectra = windows.forward(data, strip);
            for (int f = 0; f < gains.length; f++) {
              for (int i = 0; i < gains[f].length; i++) {
                spectra.re()[f][i] *= gains[f][i];
                spectra.im()[f][i] *= gains[f][i];
              }
            }
            windows.addInverse(spectra, strip, result);
          });
    }
    return result;
  }

  /** Each strip's powers, averaged over the windows above and below. */
  private float[][][] powers(float[][] section) {
    float[][][] powers = new float[windows.strips()][][];
    loop.run(
        powers.length,
        strip ->
            powers[strip] =
                Arrays.stream(power(windows.forward(section, strip)))
                    .map(this::meanOverTime)
                    .toArray(float[][]::new));
    return powers;
  }

  private static float[][] power(Spectra spectra) {
    for (int f = 0; f < spectra.bins(); f++) {
      float[] re = spectra.re()[f];
      float[] im = spectra.im()[f];
      for (int i = 0; i < re.length; i++) {
        re[i] = re[i] * re[i] + im[i] * im[i];
      }
    }
    return spectra.re();
  }

  private float[] meanOverTime(float[] power) {
    int last = windows.windows() - 1;
    float[] mean = new float[power.length];
    for (int row = 0; row < power.length; row += windows.stride()) {
      for (int j = -2; j <= 2; j++) {
        for (int w = 0; w <= last; w++) {
          mean[row + w] += BINOMIAL[j + 2] * power[row + Math.max(0, Math.min(last, w + j))];
        }
      }
    }
    return mean;
  }

  /** A strip's powers, averaged over the strips beside it. */
  private static float[][] mean(float[][][] powers, int strip) {
    float[][] mean = new float[powers[0].length][powers[0][0].length];
    for (int j = -2; j <= 2; j++) {
      float[][] beside = powers[Math.max(0, Math.min(powers.length - 1, strip + j))];
      for (int f = 0; f < mean.length; f++) {
        Kernels.BEST.addScaled(mean[f], 0, mean[f].length, BINOMIAL[j + 2], beside[f], 0);
      }
    }
    return mean;
  }
}
