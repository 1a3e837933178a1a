package org.dipflow.plugin.denoise;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code fk-denoise}. */
public final class FkDenoisePlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "fk-denoise",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Removal of random noise and steep streaks from stacks, in local f-k spectra",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(FkDenoiseStep.FACTORY);
  }
}
