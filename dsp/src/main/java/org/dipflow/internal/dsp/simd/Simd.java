package org.dipflow.internal.dsp.simd;

/** Chooses between vector code and its scalar twin. */
public final class Simd {
  private static final boolean AVAILABLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && !"false".equalsIgnoreCase(System.getProperty("dipflow.vector"));

  private Simd() {}

  /**
   * Whether the JVM was started with {@code --add-modules jdk.incubator.vector}, and without {@code
   * -Ddipflow.vector=false}. Without the module, a vector class cannot even load.
   */
  public static boolean isAvailable() {
    return AVAILABLE;
  }
}
