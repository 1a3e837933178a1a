package org.dipflow.plugin.groundroll;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code ground-roll}. */
public final class GroundRollPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "ground-roll",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Models the ground roll of field shots, and subtracts it",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(new GroundRollFactory());
  }
}
