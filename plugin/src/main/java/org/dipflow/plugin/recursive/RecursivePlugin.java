package org.dipflow.plugin.recursive;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers {@code recursive-fan} and {@code recursive-boxcar}. */
public final class RecursivePlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "recursive",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Zero-phase recursive filters in time and space, after Marschall",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(new RecursiveFactory(new FanMethod()), new RecursiveFactory(new BoxcarMethod()));
  }
}
