package org.dipflow.app.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Names;
import org.dipflow.spi.param.Parameter;

/**
 * What the manual knows of a step.
 *
 * @param parameters its own, without the common options
 * @param origin its plugin, in words
 */
public record StepPage(
    StepInfo info, List<Parameter<?>> parameters, Optional<Designer> designer, String origin) {
  /** Every step: the built-in ones, then the plugins' by name. */
  public static List<StepPage> all(PluginRegistry registry) {
    List<StepPage> pages = new ArrayList<>();
    pages.add(
        builtIn(
            new StepInfo(
                "read",
                StepInfo.Kind.SOURCE,
                "Reads SEG-Y, SU, JavaSeis or RSF data",
                "The format, the byte order and the gathers are found from the content. Each guess is reported once, and each has an override here;"
                    + " on the command line it is a flag of the same name.\n\nSeveral files are read end to end, and must agree in their sampling."
                    + " A copy keeps every sample. Before a step computes with them, NaNs at a trace's ends become a mute,"
                    + " and a trace with any other NaN or infinite sample is named, zeroed and marked dead.",
                "read: {path: shots.sgy, gather: fldr}"),
            ReadStep.parameters(registry)));
    pages.add(
        builtIn(
            new StepInfo(
                "sort",
                StepInfo.Kind.TRANSFORM,
                "Puts the traces into another order, as from shots to midpoints",
                "All traces are first collected in a scratch file beside the output, so that disk needs room for another copy of the data."
                    + " Traces with equal keys keep their order. To sort at the start of a flow, the sort parameter of read needs no copy.",
                "sort: {by: [cdp, offset]}"),
            ReadStep.SORT_PARAMETERS));
    pages.add(
        builtIn(
            new StepInfo(
                "write",
                StepInfo.Kind.TRANSFORM,
                "Writes SEG-Y, SU, JavaSeis or RSF data",
                "The output appears under its name only when the whole run has succeeded. It replaces a file only with --force, and never an input."
                    + " The traces go on unchanged, so write may also stand in the middle of a flow.",
                "write: {path: clean.sgy}"),
            WriteStep.parameters(registry)));
    for (StepFactory step : registry.steps()) {
      PluginInfo plugin = registry.pluginOf(step.info().name()).orElseThrow().info();
      pages.add(
          new StepPage(
              step.info(),
              step.parameters(),
              step.designer(),
              "the plugin " + plugin.name() + " " + plugin.version() + " by " + plugin.author()));
    }
    return pages;
  }

  private static StepPage builtIn(StepInfo info, List<Parameter<?>> parameters) {
    return new StepPage(info, parameters, Optional.empty(), "dipflow itself");
  }

  /** The page of a step that the user named. */
  public static StepPage named(String name, List<StepPage> pages) {
    return pages.stream()
        .filter(page -> page.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    Names.unknown("step", name, pages.stream().map(StepPage::name).toList())));
  }

  String name() {
    return info.name();
  }

  boolean isFilter() {
    return info.kind() == StepInfo.Kind.FILTER;
  }

  /** Its parameters with the common options. */
  List<Parameter<?>> accepted() {
    return isFilter()
        ? Stream.concat(parameters.stream(), FilterOptions.beside(parameters).stream()).toList()
        : parameters;
  }

  /** The parameters that only {@code dipflow design} takes. */
  List<Parameter<?>> designParameters() {
    List<String> own = parameters.stream().map(Parameter::name).toList();
    return designer.stream()
        .flatMap(each -> each.parameters().stream())
        .filter(parameter -> !own.contains(parameter.name()))
        .toList();
  }

  /** The example as an entry of a flow's steps. */
  String example() {
    return "- " + info.example().strip().replace("\n", "\n  ");
  }

  static Map<String, List<StepPage>> byKind(List<StepPage> pages) {
    Map<String, List<StepPage>> groups = new LinkedHashMap<>();
    groups.put(
        "Sources",
        pages.stream().filter(page -> page.info.kind() == StepInfo.Kind.SOURCE).toList());
    groups.put("Filters", pages.stream().filter(StepPage::isFilter).toList());
    groups.put(
        "Other steps",
        pages.stream()
            .filter(page -> page.info.kind() == StepInfo.Kind.TRANSFORM)
            .sorted(Comparator.comparing(StepPage::name))
            .toList());
    return groups;
  }
}
