package org.dipflow.io.javaseis;

import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;

/** Registers this package's formats. */
public final class JavaSeisPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "javaseis", PluginInfo.versionOf(getClass()), "dipflow", "javaseis", SPI_VERSION);
  }
}
