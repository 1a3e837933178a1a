package org.dipflow.internal.dsp.simd;

/** Chooses between vector code and its scalar twin. */
public final class Simd {
  private static final String MODULE = "jdk.incubator.vector";
  private static final boolean AVAILABLE =
      ModuleLayer.boot().findModule(MODULE).isPresent()
          || (Boolean.getBoolean("dipflow.vector") && load());

  private Simd() {}

  /** Whether the JVM has the vector module. Without it, a vector class cannot even load. */
  public static boolean isAvailable() {
    return AVAILABLE;
  }

  /**
   * Loads the module the way the JDK loads its own agents' modules. {@code --add-modules} would do
   * the same, but prints a warning that cannot be turned off, and slows every start.
   */
  private static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }
}
