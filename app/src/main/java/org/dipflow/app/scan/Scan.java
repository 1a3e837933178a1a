package org.dipflow.app.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.waves.WaveFindings;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Value;

/** The coherent noise of a dataset, as words, values, pictures and a flow. */
public final class Scan {
  private final WaveFindings found;
  private final String extent;
  private final OptionalDouble spacing;

  private Scan(WaveFindings found, String extent, OptionalDouble spacing) {
    this.found = found;
    this.extent = extent;
    this.spacing = spacing;
  }

  /**
   * Measures a dataset at some places, evenly spread.
   *
   * @param spacing metres between traces, in place of what the headers say
   * @throws DataException if there is too little to measure
   */
  public static Scan of(IndexedInput input, int places, OptionalDouble spacing, Log log)
      throws IOException {
    GatherSample sample =
        GatherSample.of(
            input, new GatherSample.Request(places, spacing, UnaryOperator.identity()), log);
    return new Scan(
        WaveFindings.of(sample.gathers(), sample.isStacked()), sample.describe(), spacing);
  }

  /** The measurements and the advice, in lines. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(FindingsProse.row("scanned", extent)));
    lines.addAll(new FindingsProse(found).lines());
    Advice advice = Advice.of(found);
    lines.add(FindingsProse.row("filter", advice.step()));
    FindingsProse.wrap(advice.reason()).forEach(line -> lines.add(FindingsProse.row("", line)));
    return lines;
  }

  /** The same for programs: maps and lists of plain values. */
  public Map<String, Object> values() {
    Map<String, Object> values = FindingsJson.of(found);
    values.put("filter", Advice.of(found).step());
    return values;
  }

  /** The velocity-frequency picture. */
  public List<Chart> charts(String title) {
    return found.charts(title);
  }

  /**
   * The text of the starter flow.
   *
   * @param input relative to the flow file, as is {@code output}
   * @param read the overrides with which the input was read
   */
  public String flow(String input, String output, Map<String, Value> read) {
    return StarterFlow.of(found, input, output, read, spacing);
  }
}
