package org.dipflow.plugin.optimum;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class OptimumVelocityPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "optimum", PluginInfo.versionOf(getClass()), "dipflow", "optimum", SPI_VERSION);
  }
}
