package org.dipflow.plugin.steepdip;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class SteepDipPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "steepdip", PluginInfo.versionOf(getClass()), "dipflow", "steepdip", SPI_VERSION);
  }
}
