package org.example.median;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Adds the step {@code median}. */
public final class MedianPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo("median", "1.0", "dipflow", "An example plugin.", SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(new MedianStep());
  }
}
