package org.dipflow.plugin.optimum;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code optimum-velocity}. */
public final class OptimumVelocityPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "optimum",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Hubral's optimum velocity filter for arrays of any shape",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(new OptimumVelocityFactory());
  }
}
