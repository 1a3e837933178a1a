package org.dipflow.plugin.groundroll;

import java.util.List;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Declares {@code ground-roll}. */
final class GroundRollFactory implements StepFactory {
  private static final String DESCRIPTION =
      """
      The step to use on field shots. It estimates the ground roll, aliased, dispersive and \
      scattered as it comes, and subtracts it. Nothing changes before the fastest noise can arrive, \
      nor where the data is no stronger than the reflections explain.

      In short windows of time and frequency, it learns from the data how noisy each trace is, which \
      dips the reflections have, and each trace's static shift and coupling. The quiet traces and \
      frequencies then tell what lies under the noise. It works on true positions: end-on and split \
      spreads, crooked lines, gaps, dead traces and 3-D shots need nothing more.

      On a spread so short that no trace is quiet, the method sparse fits reflections and ground roll \
      together instead. Where it finds ground roll it keeps only the reflections, so the first arrivals \
      may go too.

      Give it whole shots before NMO, AGC and any low-cut filter. Without offsets in the headers, \
      give noise as dips, such as [10 ms/trace, 40 ms/trace], and the source is found from the data.""";

  @Override
  public StepInfo info() {
    return new StepInfo(
        "ground-roll",
        StepInfo.Kind.FILTER,
        "Takes the ground roll off field shots, and leaves the reflections",
        DESCRIPTION,
        "ground-roll: {noise: [400 m/s, 1200 m/s], velocity: {0 s: 1800 m/s, 6 s: 4200 m/s}}");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return GroundRollStep.PARAMETERS;
  }

  @Override
  public Step configure(Settings settings) {
    return new GroundRollStep(settings);
  }
}
