package org.dipflow.internal.dsp.simd;

/** Chooses between vector code and its scalar twin. */
public final class Simd {
  private static final boolean AVAILABLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private Simd() {}

  /**
   * Whether the JVM was started with the vector module. Without it, a vector class cannot even
   * load.
   */
  public static boolean isAvailable() {
    return AVAILABLE;
  }
}
