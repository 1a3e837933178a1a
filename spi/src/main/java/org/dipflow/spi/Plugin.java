package org.dipflow.spi;

import java.util.List;
import org.dipflow.spi.io.Format;

/**
 * A set of steps and file formats. Name the implementing class in {@code
 * META-INF/services/org.dipflow.spi.Plugin}.
 */
public interface Plugin {
  /** The version of this SPI. The compiler copies it into a plugin, which so records its age. */
  int SPI_VERSION = 1;

  /** Who made the plugin, and for which SPI. */
  PluginInfo info();

  /** The steps that it adds. */
  default List<StepFactory> steps() {
    return List.of();
  }

  /** The file formats that it adds. */
  default List<Format> formats() {
    return List.of();
  }
}
