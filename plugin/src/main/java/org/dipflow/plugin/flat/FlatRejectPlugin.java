package org.dipflow.plugin.flat;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code flat-reject}. */
public final class FlatRejectPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "flat-reject",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Subtraction of a flattened wave, such as the downgoing field of a VSP",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(FlatRejectStep.FACTORY);
  }
}
