package org.dipflow.flows.internal.registry;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.dipflow.spi.Log;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.UsageException;

/** Finds jars and loads their plugins, so that one broken jar cannot stop the others. */
final class PluginJars {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  private PluginJars() {}

  /** The readable jars of the usual places and some further ones. */
  static List<Path> find(List<Path> further, Log log) {
    List<Path> places = new ArrayList<>();
    Optional.ofNullable(System.getProperty("dipflow.home"))
        .map(home -> Path.of(home, "plugins"))
        .filter(Files::isDirectory)
        .ifPresent(places::add);
    for (String place :
        System.getenv().getOrDefault("DIPFLOW_PLUGINS", "").split(File.pathSeparator, -1)) {
      if (!place.isEmpty() && Files.exists(Path.of(place))) {
        places.add(Path.of(place));
      } else if (!place.isEmpty()) {
        log.warn("DIPFLOW_PLUGINS names " + place + ", which does not exist");
      }
    }
    for (Path place : further) {
      if (!Files.exists(place)) {
        throw new UsageException("--plugins " + place + ": no such folder");
      }
      places.add(place);
    }
    Set<Path> jars = new LinkedHashSet<>();
    for (Path place : places) {
      try (Stream<Path> files = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEach(jar -> open(jar, log).ifPresent(jars::add));
      } catch (IOException e) {
        log.warn("the plugins in " + place + " cannot be listed: " + e.getMessage());
      }
    }
    return List.copyOf(jars);
  }

  private static Optional<Path> open(Path jar, Log log) {
    try {
      new JarFile(jar.toFile()).close();
      return Optional.of(jar.toRealPath());
    } catch (IOException e) {
      log.warn(
          "the plugin " + jar + " is left out: it is not a readable jar (" + e.getMessage() + ")");
      return Optional.empty();
    }
  }

  /** Hands over each plugin with its origin. */
  static void load(List<Path> jars, Log log, BiConsumer<Plugin, String> found) {
    ClassLoader own =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), PluginJars.class.getClassLoader());
    loadFrom(own, "the class path", log, found);
    URL[] all = jars.stream().map(PluginJars::url).toArray(URL[]::new);
    for (Path jar : jars) {
      loadFrom(new JarLoader(url(jar), all, own), jar.toString(), log, found);
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void loadFrom(
      ClassLoader loader, String place, Log log, BiConsumer<Plugin, String> found) {
    Iterator<Plugin> plugins = ServiceLoader.load(Plugin.class, loader).iterator();
    // The iterator goes on after a failure, but does not promise to.
    for (int failures = 0; failures < 20; ) {
      try {
        if (!plugins.hasNext()) {
          return;
        }
        Plugin plugin = plugins.next();
        String origin = loader instanceof JarLoader ? place : originOf(plugin);
        int version = plugin.info().spiVersion();
        if (version > Plugin.SPI_VERSION) {
          log.warn(
              "the plugin "
                  + origin
                  + " is left out: it was made for SPI version "
                  + version
                  + ", newer than this dipflow's "
                  + Plugin.SPI_VERSION
                  + "; upgrade dipflow");
        } else {
          found.accept(plugin, origin);
        }
      } catch (UsageException e) {
        throw e;
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures++;
        log.warn(
            "a plugin in "
                + place
                + " is left out: it is broken or made for a newer dipflow or Java ("
                + Objects.requireNonNullElse(e.getCause(), e)
                + ")");
      }
    }
  }

  private static String originOf(Plugin plugin) {
    var source = plugin.getClass().getProtectionDomain().getCodeSource();
    return source == null ? plugin.getClass().getName() : source.getLocation().getPath();
  }

  /**
   * Sees one jar's plugins alone, and that jar's classes before those of its neighbours, which may
   * be its libraries.
   */
  private static final class JarLoader extends URLClassLoader {
    private final URL jar;

    JarLoader(URL jar, URL[] all, ClassLoader parent) {
      super(Stream.concat(Stream.of(jar), Stream.of(all)).toArray(URL[]::new), parent);
      this.jar = jar;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      if (!name.equals(SERVICES)) {
        return super.getResources(name);
      }
      return Collections.enumeration(
          Collections.list(findResources(name)).stream()
              .filter(url -> url.toString().startsWith("jar:" + jar + "!"))
              .toList());
    }
  }
}
