package org.dipflow.io.segy;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.io.Format;

/** Registers the formats {@code segy}, {@code su} and {@code rsf}. */
public final class SegyPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "segy",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "SEG-Y revisions 0 to 2.1, and the files and pipes of Seismic Unix and Madagascar",
        SPI_VERSION);
  }

  @Override
  public List<Format> formats() {
    return List.of(new SegyFormat(), new SuFormat(), new RsfFormat());
  }
}
