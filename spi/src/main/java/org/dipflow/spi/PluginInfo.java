package org.dipflow.spi;

import java.util.Objects;

/**
 * What a plugin says of itself.
 *
 * @param spiVersion always {@link Plugin#SPI_VERSION}
 */
public record PluginInfo(
    String name, String version, String author, String description, int spiVersion) {
  /** The implementation version in the manifest of a class's jar, or "development". */
  public static String versionOf(Class<?> type) {
    return Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), "development");
  }
}
