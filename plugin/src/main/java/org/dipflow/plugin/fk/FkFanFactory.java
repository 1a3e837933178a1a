package org.dipflow.plugin.fk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Declares {@code fk-fan}. */
final class FkFanFactory implements StepFactory {
  static final List<Parameter<?>> PARAMETERS =
      Stream.concat(FkResponse.PARAMETERS.stream(), Stream.of(FkFan.PAD_TRACES, FkFan.PAD_TIME))
          .toList();

  @Override
  public StepInfo info() {
    return new StepInfo(
        "fk-fan",
        StepInfo.Kind.FILTER,
        "Passes or rejects apparent velocities, or a polygon, in the f-k domain",
        """
        Transforms each line of traces to frequency and wavenumber, where an apparent velocity is \
        a straight line through the origin, and weights it there. Events faster than pass-above \
        are kept, those slower than reject-below are removed, and a raised cosine in slowness \
        joins the two. One of them is enough. With no limit at all, the data passes unchanged.

        pass-below and reject-above make a second edge, which removes what is fast. So \
        {pass-above: 1500 m/s, pass-below: 4000 m/s} keeps a band, and {reject-above: 300 m/s, \
        reject-below: 900 m/s} removes one. side restricts the fan to one direction of dip.

        A polygon of [frequency, wavenumber] corners is removed, or kept alone, on top of the fan. \
        Corners past the Nyquist wavenumber wrap around, so that it can follow an aliased event.

        The filter takes the spacing as even, and a fan cannot remove what is aliased into its \
        pass region. For uneven stations or aliased noise, use optimum-velocity.""",
        "fk-fan: {pass-above: 1500 m/s, reject-below: 1000 m/s}");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return PARAMETERS;
  }

  @Override
  public Step configure(Settings settings) {
    return new FkFan(settings);
  }

  @Override
  public Optional<Designer> designer() {
    return Optional.of(new FkFanDesigner());
  }
}
