package org.dipflow.plugin.steepdip;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code dip-reject}, {@code steep-dip-decon} and {@code decon}. */
public final class SteepDipPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "steepdip",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Dip rejection and steep-dip deconvolution, after Claerbout, for aliased noise",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(
        new DipRejectStep.Factory(), new SteepDipStep.Factory(), new DeconStep.Factory());
  }
}
