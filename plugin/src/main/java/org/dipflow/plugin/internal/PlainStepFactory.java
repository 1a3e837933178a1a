package org.dipflow.plugin.internal;

import java.util.List;
import java.util.function.Function;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** A step's manual page, parameters and constructor. */
public record PlainStepFactory(
    StepInfo info, List<Parameter<?>> parameters, Function<Settings, Step> constructor)
    implements StepFactory {
  @Override
  public Step configure(Settings settings) {
    return constructor.apply(settings);
  }
}
