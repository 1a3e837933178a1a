package org.dipflow.internal.dsp;

/**
 * The spectra of many real traces, from frequency 0 upwards.
 *
 * @param re the real parts, {@code [frequency][trace]}
 * @param im the imaginary parts, likewise
 */
public record Spectra(float[][] re, float[][] im) {
  /** Spectra of zeros. */
  public static Spectra zeros(int bins, int traces) {
    return new Spectra(new float[bins][traces], new float[bins][traces]);
  }

  /** The number of frequencies. */
  public int bins() {
    return re.length;
  }
}
