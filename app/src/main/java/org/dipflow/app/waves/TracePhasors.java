package org.dipflow.app.waves;

import java.util.Arrays;

/** One complex number for each trace of an aperture. */
record TracePhasors(double[] re, double[] im) {
  TracePhasors(int size) {
    this(new double[size], new double[size]);
  }

  /** The plane wave exp(−2πi (kx·x + ky·y)), which arrives later towards (kx, ky). */
  static TracePhasors plane(TraceAperture aperture, double kx, double ky) {
    var wave = new TracePhasors(aperture.size());
    for (int i = 0; i < aperture.size(); i++) {
      wave.set(i, 1, 0, -2 * Math.PI * (kx * aperture.x()[i] + ky * aperture.y()[i]));
    }
    return wave;
  }

  /** Sets an element to (a + ib)·exp(i·phase). */
  void set(int index, double a, double b, double phase) {
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    re[index] = a * cos - b * sin;
    im[index] = a * sin + b * cos;
  }

  double energy() {
    double sum = 0;
    for (int i = 0; i < re.length; i++) {
      sum += re[i] * re[i] + im[i] * im[i];
    }
    return sum;
  }

  /** The energy of the part that is a multiple of a plane wave: |Σ d·conj(w)|² / n. */
  double energyAlong(TracePhasors wave) {
    double a = 0;
    double b = 0;
    for (int i = 0; i < re.length; i++) {
      a += re[i] * wave.re[i] + im[i] * wave.im[i];
      b += im[i] * wave.re[i] - re[i] * wave.im[i];
    }
    return (a * a + b * b) / re.length;
  }

  /** The product with the conjugate of a plane wave, in which that wave is flat. */
  TracePhasors flattened(TracePhasors wave) {
    var product = new TracePhasors(re.length);
    for (int i = 0; i < re.length; i++) {
      product.re[i] = re[i] * wave.re[i] + im[i] * wave.im[i];
      product.im[i] = im[i] * wave.re[i] - re[i] * wave.im[i];
    }
    return product;
  }

  /** What is left without the part that is a multiple of a plane wave. */
  TracePhasors without(TracePhasors wave) {
    TracePhasors flat = flattened(wave);
    double a = Arrays.stream(flat.re).sum() / re.length;
    double b = Arrays.stream(flat.im).sum() / re.length;
    var rest = new TracePhasors(re.length);
    for (int i = 0; i < re.length; i++) {
      rest.re[i] = re[i] - (a * wave.re[i] - b * wave.im[i]);
      rest.im[i] = im[i] - (a * wave.im[i] + b * wave.re[i]);
    }
    return rest;
  }
}
