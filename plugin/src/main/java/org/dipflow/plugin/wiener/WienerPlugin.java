package org.dipflow.plugin.wiener;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code wiener}. */
public final class WienerPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "wiener",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Optimum and sub-optimum S/(S+N) filters, after Meskó and Zsellér",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(new WienerStep.Factory());
  }
}
