package org.dipflow.plugin.recursive;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's steps. */
public final class RecursivePlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "recursive", PluginInfo.versionOf(getClass()), "dipflow", "recursive", SPI_VERSION);
  }
}
