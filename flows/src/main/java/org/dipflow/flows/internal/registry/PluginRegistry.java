package org.dipflow.flows.internal.registry;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dipflow.spi.Log;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.param.Names;

/** The steps and formats of all plugins. */
public final class PluginRegistry {
  /** The steps that the executor itself provides. */
  public static final List<String> BUILT_IN = List.of("read", "sort", "write");

  /** A plugin, and the jar or folder that it came from. */
  public record Installed(PluginInfo info, String origin) {}

  private final Map<String, StepFactory> steps = new TreeMap<>();
  private final Map<String, Format> formats = new TreeMap<>();
  private final Map<String, Installed> owners = new HashMap<>();
  private final List<Path> jars;

  private PluginRegistry(List<Path> jars) {
    this.jars = jars;
  }

  /**
   * Loads the plugins of the class path, the install's folder, {@code DIPFLOW_PLUGINS} and further
   * folders or jars. One that cannot be loaded is reported by name and left out.
   *
   * @throws UsageException if two steps or formats share a name
   */
  public static PluginRegistry load(List<Path> places, Log log) {
    var registry = new PluginRegistry(PluginJars.find(places, log));
    PluginJars.load(registry.jars, log, registry::add);
    return registry;
  }

  private void add(Plugin plugin, String origin) {
    var installed = new Installed(plugin.info(), origin);
    // Ask for everything first, so that a plugin that fails leaves nothing behind.
    List<StepFactory> newSteps = plugin.steps();
    List<Format> newFormats = plugin.formats();
    List<String> names = newSteps.stream().map(step -> step.info().name()).toList();
    for (int i = 0; i < names.size(); i++) {
      if (BUILT_IN.contains(names.get(i))) {
        throw new UsageException(
            "the step '"
                + names.get(i)
                + "' in "
                + origin
                + " has the name of a built-in step; remove that jar");
      }
      claim("step", names.get(i), installed);
      steps.put(names.get(i), newSteps.get(i));
    }
    for (Format format : newFormats) {
      claim("format", format.name(), installed);
      formats.put(format.name(), format);
    }
  }

  private void claim(String kind, String name, Installed plugin) {
    Installed earlier = owners.putIfAbsent(kind + " " + name, plugin);
    if (earlier != null) {
      throw new UsageException(
          "the "
              + kind
              + " '"
              + name
              + "' is in both "
              + earlier.origin()
              + " and "
              + plugin.origin()
              + "; remove one of them");
    }
  }

  /** Every plugin's steps, by name. */
  public Collection<StepFactory> steps() {
    return steps.values();
  }

  /** A plugin's step. An unknown name is a mistake that lists the known ones. */
  public StepFactory step(String name) {
    StepFactory step = steps.get(name);
    if (step == null) {
      throw new UsageException(
          Names.unknown(
              "step",
              name,
              Stream.concat(BUILT_IN.stream(), steps.keySet().stream()).sorted().toList()));
    }
    return step;
  }

  /** The plugin of a step, unless it is built in. */
  public Optional<Installed> pluginOf(String step) {
    return Optional.ofNullable(owners.get("step " + step));
  }

  /** Every format, by name. */
  public Collection<Format> formats() {
    return formats.values();
  }

  /** A format by its name or one of its extensions. */
  public Format format(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("-", "");
    return Optional.ofNullable(formats.get(name))
        .or(() -> formatOf("." + plain))
        .orElseThrow(() -> new UsageException(Names.unknown("format", name, formats.keySet())));
  }

  /** The format that a file name's extension stands for. */
  public Optional<Format> formatOf(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    return formats.values().stream()
        .filter(
            format -> format.extensions().stream().anyMatch(ending -> lower.endsWith("." + ending)))
        .findFirst();
  }

  /** The jars that were loaded beside the class path. */
  public List<Path> jars() {
    return jars;
  }
}
