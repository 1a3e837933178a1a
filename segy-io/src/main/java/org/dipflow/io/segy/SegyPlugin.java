package org.dipflow.io.segy;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's formats. */
public final class SegyPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo("segy", PluginInfo.versionOf(getClass()), "dipflow", "segy", SPI_VERSION);
  }
}
