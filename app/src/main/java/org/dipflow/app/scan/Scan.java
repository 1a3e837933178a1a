package org.dipflow.app.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.flows.internal.geometry.PositionSource;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.param.Value;

/** The coherent noise of a dataset, as words, values, pictures and a flow. */
public final class Scan {
  private static final int CUBE_LINES = 16;
  private static final int SECTION_TRACES = 288;
  private static final int LEAST_SAMPLES = 8;

  /** How many more gathers are tried if those along the file are all too small. */
  private static final int FURTHER_GATHERS = 200;

  private final ScanFindings found;
  private final String extent;
  private final OptionalDouble spacing;

  private Scan(ScanFindings found, String extent, OptionalDouble spacing) {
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
    Layout layout = input.layout();
    var survey =
        new GeometryFinder(
            layout.grouping() != Layout.Grouping.GATHERS, PositionSource.AUTO, spacing);
    var sample = new ApertureSample(layout.time(), survey.stacked());
    int units = units(input);
    if (layout.time().count() >= LEAST_SAMPLES) {
      for (int unit : spread(units, places)) {
        add(sample, read(input, unit), survey, log);
      }
      for (int unit : spread(units, sample.gathers() == 0 ? FURTHER_GATHERS : 0)) {
        if (sample.gathers() < places) {
          add(sample, read(input, unit), survey, log);
        }
      }
    }
    String all = Grouping.of(layout).describe(input.gathers());
    if (sample.gathers() == 0) {
      throw new DataException(
          ("there is too little to scan in %s: it takes %s live traces at different positions, of %s"
                  + " samples. If the gathers are wrong, give --gather")
              .formatted(all, TraceAperture.LEAST_TRACES, LEAST_SAMPLES));
    }
    String part =
        sample.gathers() == units
            ? ""
            : ", at " + sample.gathers() + (sample.gathers() == 1 ? " place" : " places");
    return new Scan(ScanFindings.of(sample), all + part, spacing);
  }

  private static int[] spread(int units, int most) {
    int count = Math.min(units, most);
    return IntStream.range(0, count).map(i -> (int) ((i + 0.5) * units / count)).toArray();
  }

  private static void add(ApertureSample sample, Gather gather, GeometryFinder survey, Log log) {
    if (gather.size() >= TraceAperture.LEAST_TRACES) {
      // A format that knows no interval counts samples as seconds, and leaves dt at 0.
      if (gather.time().interval() == 1
          && gather.traces().get(0).header().get(HeaderKey.parse("dt")) == 0) {
        throw new DataException(
            "the file states no sample interval; give it, as in --interval '4 ms'");
      }
      sample.add(gather, survey.locate(gather, log));
    }
  }

  /** The number of gathers, of slabs of a cube, or of stretches of a section. */
  private static int units(IndexedInput input) {
    return switch (input.layout().grouping()) {
      case GATHERS -> input.gathers();
      case CUBE -> Math.max(1, input.gathers() / CUBE_LINES);
      case SECTION -> (int) Math.max(1, input.start(input.gathers()) / SECTION_TRACES);
    };
  }

  private static Gather read(IndexedInput input, int unit) throws IOException {
    if (input.layout().grouping() == Layout.Grouping.GATHERS) {
      return input.gather(unit);
    }
    return input.read(
        start(input, unit), Math.toIntExact(start(input, unit + 1) - start(input, unit)));
  }

  private static long start(IndexedInput input, long unit) {
    return input.layout().grouping() == Layout.Grouping.CUBE
        ? input.start((int) (unit * input.gathers() / units(input)))
        : unit * input.start(input.gathers()) / units(input);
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
    return VelocityPicture.of(found, title);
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
