package org.dipflow.plugin.hyperbolic;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers the slant stack, its inverse and the hyperbolic velocity filter. */
public final class HyperbolicPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "hyperbolic",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Slant stacks and filtering by moveout velocity, after Fowler and Tatham, Keeney and Noponen",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(
        new HyperbolicVelocityStep.Factory(),
        new TauPStep.Factory(),
        new InverseTauPStep.Factory());
  }
}
