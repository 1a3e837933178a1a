package org.dipflow.app.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dipflow.app.audit.Diagnosis;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.Workers;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.param.Value;

/**
 * A dataset's signal and noise, and the flow that parts them best, as words, values and a picture.
 */
public final class Scan {
  private final Diagnosis found;
  private final Trials trials;

  private Scan(Diagnosis found, Trials trials) {
    this.found = found;
    this.trials = trials;
  }

  /**
   * Measures a dataset at some places, evenly spread, and tries flows there.
   *
   * @param spacing metres between traces, in place of what the headers say
   * @throws DataException if there is too little to measure
   */
  public static Scan of(
      IndexedInput input,
      int places,
      OptionalDouble spacing,
      PluginRegistry registry,
      Workers workers,
      Log log)
      throws IOException {
    GatherSample sample = GatherSample.screened(input, places, spacing, registry, log);
    var found = new Diagnosis(sample, workers::parallel);
    return new Scan(found, Trials.of(found, spacing, registry, workers));
  }

  /** The measurements, the trials and the advice, in lines. */
  public List<String> lines() {
    var report = new TrialsReport(trials);
    return Stream.of(FindingsProse.of(found), report.table(), report.advice())
        .flatMap(List::stream)
        .toList();
  }

  /** The same for programs: maps and lists of plain values. */
  public Map<String, Object> values() {
    Map<String, Object> values = FindingsJson.of(found);
    values.putAll(new TrialsReport(trials).values());
    return values;
  }

  /** The advised flow's effect on a gather, and the measurements. */
  public BufferedImage picture(String title) throws IOException {
    return ScanPicture.draw(title, found, trials);
  }

  /**
   * The text of the flow. Where nothing helps, it only copies.
   *
   * @param input relative to the flow file, as is {@code output}
   * @param read the overrides with which the input was read
   */
  public String flow(String input, String output, Map<String, Value> read) {
    List<String> findings =
        Stream.concat(FindingsProse.of(found).stream(), new TrialsReport(trials).advice().stream())
            .toList();
    return StarterFlow.of(findings, trials.advice(), input, output, read);
  }
}
