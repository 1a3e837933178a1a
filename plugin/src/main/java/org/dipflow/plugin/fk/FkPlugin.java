package org.dipflow.plugin.fk;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class FkPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo("fk", PluginInfo.versionOf(getClass()), "dipflow", "fk", SPI_VERSION);
  }
}
