package org.dipflow.dist;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dipflow.app.manual.StepPage;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/**
 * The {@link Promises} of steps and formats. A parameter's type is known by the values that it
 * takes, so its wording may change and its range may grow.
 */
final class StepPromises {
  /** A value of each kind that a flow file has. */
  private static final List<String> PROBES =
      List.of(
          ("-1;0;0.5;1;3;8;2000;inf;true;50%;500 ms;40 Hz;25 m;1500 m/s;0.5 ms/m;8 ms/trace;0.01 /m;"
                  + "cdp;[cdp, offset];[1, 2, 3];[1 s, 2 s];[5 Hz, 40 Hz];[5 Hz, 8 Hz, 40 Hz, 50 Hz];"
                  + "[300 m/s, 900 m/s];[10 deg, 50 deg];[[0 Hz, 0], [40 Hz, 0.01], [40 Hz, 0.02]];"
                  + "{0 s: 1500, 2 s: 2500};{cdp: {1: 1500, 9: 1600}};{tracf: 2};{iline: '9:int32'}")
              .split(";", -1));

  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*");

  private StepPromises() {}

  /** Those of the installed plugins. */
  static Promises current() {
    var promises = new Promises();
    var registry = PluginRegistry.load(List.of(), Log.SILENT);
    add("common options", FilterOptions.ALL, promises);
    for (StepPage page : StepPage.all(registry)) {
      String step = page.info().name();
      promises.about(step).add(page.info().kind().toString());
      page.parameters().stream()
          .limit(1)
          .forEach(first -> promises.about(step).add("a lone value is " + first.name()));
      add(step, page.parameters(), promises);
      page.designer().ifPresent(designer -> add("design " + step, designer.parameters(), promises));
    }
    registry
        .formats()
        .forEach(format -> promises.about("format " + format.name()).addAll(format.extensions()));
    return promises;
  }

  static void add(String step, List<Parameter<?>> parameters, Promises promises) {
    Set<String> demands = promises.about(step);
    for (Parameter<?> parameter : parameters) {
      if (parameter.isRequired()) {
        demands.add("!give " + parameter.name());
      }
      Set<String> traits = promises.about(step + ": " + parameter.name());
      parameter.fallback().ifPresent(value -> traits.add("default " + value));
      candidates(parameter).stream().filter(text -> takes(parameter, text)).forEach(traits::add);
    }
  }

  /** The probes, and the choices and bounds that the type names. */
  private static Set<String> candidates(Parameter<?> parameter) {
    String description = parameter.type().description();
    Set<String> all = new LinkedHashSet<>(PROBES);
    NUMBER.matcher(description).results().map(MatchResult::group).forEach(all::add);
    if (description.contains("|")) {
      all.addAll(List.of(description.split("[^\\w-]+", -1)));
    }
    return all;
  }

  private static boolean takes(Parameter<?> parameter, String text) {
    try {
      Settings.of(List.of(parameter), Map.of(parameter.name(), FlowFile.value(text, "probe")));
      return true;
    } catch (UsageException refused) {
      return false;
    }
  }
}
