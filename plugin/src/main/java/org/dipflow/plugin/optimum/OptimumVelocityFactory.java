package org.dipflow.plugin.optimum;

import java.util.List;
import java.util.Optional;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Declares {@code optimum-velocity}. */
final class OptimumVelocityFactory implements StepFactory {
  private static final String DESCRIPTION =
      """
      Hubral's multichannel Wiener filter. It keeps plane waves whose apparent velocity lies in \
      pass, and suppresses those in reject and noise that is uncorrelated between traces. It works \
      on the receivers' true positions, on a line or an area, so gaps, dead traces and uneven \
      stations need no interpolation.

      For field shots, use ground-roll instead. This step outputs its model of the signal, and so \
      loses what statics and coupling did to the reflections. It is for signal that is the same at \
      every receiver: array beams, patches and cubes.

      noise-from: source tells the filter that the noise travels outwards; adaptive: true learns, at \
      each frequency, how strong signal and noise are and at which slownesses. Together they remove \
      noise that is aliased. The weights are then only a first guess.

      A large gather goes in overlapping tiles. With produce: beam, each gather becomes one trace, \
      the signal at origin, which is written to gx and gy; the common options other than spacing \
      and geometry then do not apply.""";

  @Override
  public StepInfo info() {
    return new StepInfo(
        "optimum-velocity",
        StepInfo.Kind.FILTER,
        "Keeps a range of apparent velocities on lines and areal arrays of any shape",
        DESCRIPTION,
        "optimum-velocity: {pass: [2000 m/s, inf], reject: [400 m/s, 1200 m/s]}");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return OptimumOptions.ALL;
  }

  @Override
  public Step configure(Settings settings) {
    var options = new OptimumOptions(settings);
    if (settings.get(OptimumOptions.PRODUCE) == OptimumOptions.Product.BEAM) {
      return new BeamStep(options);
    }
    if (options.origin().isPresent()) {
      throw new UsageException(
          OptimumOptions.ORIGIN, "only a beam has an origin; add 'produce: beam'");
    }
    return new TracesStep(options);
  }

  @Override
  public Optional<Designer> designer() {
    return Optional.of(new OptimumDesigner());
  }
}
