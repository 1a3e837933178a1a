package org.dipflow.plugin.wiener;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class WienerPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "wiener", PluginInfo.versionOf(getClass()), "dipflow", "wiener", SPI_VERSION);
  }
}
