package org.dipflow.plugin.basic;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class BasicPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "basic", PluginInfo.versionOf(getClass()), "dipflow", "basic", SPI_VERSION);
  }
}
