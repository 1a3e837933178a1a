package org.dipflow.spi;

import java.util.List;
import java.util.Optional;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Declares a step, and makes one for each use in a flow. */
public interface StepFactory {
  /** The step's name and manual page. */
  StepInfo info();

  /** Every parameter, in the order of the manual. A filter leaves out the common options. */
  List<Parameter<?>> parameters();

  /**
   * Makes a step of the kind that {@link #info} declares. A {@link StepInfo.Kind#FILTER} may make a
   * {@link Transform} for settings that change the gather's shape; it then loses the common options
   * other than {@code spacing} and {@code geometry}.
   *
   * @throws UsageException if the settings contradict each other
   */
  Step configure(Settings settings);

  /** What {@code dipflow design} runs for this step, if anything. */
  default Optional<Designer> designer() {
    return Optional.empty();
  }
}
