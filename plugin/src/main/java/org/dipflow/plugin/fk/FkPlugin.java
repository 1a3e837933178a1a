package org.dipflow.plugin.fk;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code fk-fan}. */
public final class FkPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "fk",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Fans and polygons in the frequency-wavenumber domain",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(new FkFanFactory());
  }
}
