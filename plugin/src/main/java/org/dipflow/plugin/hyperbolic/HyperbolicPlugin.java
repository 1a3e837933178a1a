package org.dipflow.plugin.hyperbolic;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class HyperbolicPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "hyperbolic", PluginInfo.versionOf(getClass()), "dipflow", "hyperbolic", SPI_VERSION);
  }
}
