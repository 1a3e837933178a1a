package org.dipflow.io.javaseis;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.io.Format;

/** Registers the JavaSeis format. */
public final class JavaSeisPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "javaseis",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Reads and writes JavaSeis datasets of 3 to 5 dimensions.",
        SPI_VERSION);
  }

  @Override
  public List<Format> formats() {
    return List.of(new JavaSeisFormat());
  }
}
