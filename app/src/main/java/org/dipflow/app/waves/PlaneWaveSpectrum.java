package org.dipflow.app.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plane waves in some apertures, and their energy over frequency and wavenumber. */
final class PlaneWaveSpectrum {
  private static final int LINE_FREQUENCIES = 80;
  private static final int AREA_FREQUENCIES = 56;

  /** An aperture's beams, {@code [frequency][k / step]}, with 0 in the middle. */
  private record Profile(double step, float[][] energy) {}

  private final AnalysedBand band;
  private final List<Profile> profiles = new ArrayList<>();
  private final List<PlaneWavePick> picks;
  private final double[] energy;
  private double leading;

  /**
   * Analyses at least one aperture.
   *
   * @param radial whether the apertures run outwards from a source
   */
  PlaneWaveSpectrum(ApertureSample sample, List<TraceAperture> apertures, boolean radial) {
    band =
        new AnalysedBand(
            sample.time(),
            apertures,
            apertures.get(0).isArea() ? AREA_FREQUENCIES : LINE_FREQUENCIES);
    energy = new double[band.size()];
    List<PlaneWavePick> found = new ArrayList<>();
    for (TraceAperture aperture : apertures) {
      var beamformer = new Beamformer(aperture);
      List<TracePhasors> slices = band.slices(aperture);
      float[][] profile = new float[band.size()][];
      for (int f = 0; f < band.size(); f++) {
        double[][] beam = beamformer.beam(slices.get(f));
        List<PlaneWavePick> waves = beamformer.pick(slices.get(f), beam, band.at(f));
        found.addAll(waves);
        leading += waves.isEmpty() ? 0 : waves.get(0).energy();
        energy[f] += slices.get(f).energy();
        profile[f] = profile(beam);
      }
      profiles.add(new Profile(beamformer.step(), profile));
    }
    picks = AliasResolver.resolve(found, sample.spacing(), radial);
  }

  /** A line's beam; or an area's most in any direction, at both signs. */
  private static float[] profile(double[][] beam) {
    int middleRow = beam.length / 2;
    int middle = beam[0].length / 2;
    float[] most = new float[beam[0].length];
    for (int j = 0; j < beam.length; j++) {
      for (int i = 0; i < most.length; i++) {
        int length = (int) Math.round(new WaveVector(i - middle, j - middleRow).length());
        if (beam.length == 1) {
          most[i] = (float) beam[j][i];
        } else if (length <= middle) {
          most[middle + length] = Math.max(most[middle + length], (float) beam[j][i]);
          most[middle - length] = most[middle + length];
        }
      }
    }
    return most;
  }

  AnalysedBand band() {
    return band;
  }

  List<PlaneWavePick> picks() {
    return picks;
  }

  /** The part of all the energy that some picks hold. */
  double share(List<PlaneWavePick> some) {
    return PlaneWavePick.energy(some) / Arrays.stream(energy).sum();
  }

  /** The part of the energy that one wave for each frequency and aperture explains. */
  double simplicity() {
    return leading / Arrays.stream(energy).sum();
  }

  /** The part of a frequency's energy that a wave of a signed slowness explains. */
  double coherence(int frequency, double slowness) {
    double sum = 0;
    for (Profile profile : profiles) {
      float[] values = profile.energy[frequency];
      double at = band.at(frequency) * slowness / profile.step + (values.length - 1) / 2.0;
      int node = (int) at;
      if (at >= 0 && node < values.length - 1) {
        sum += values[node] + (at - node) * (values[node + 1] - values[node]);
      }
    }
    return sum > 0 ? sum / energy[frequency] : 0;
  }
}
