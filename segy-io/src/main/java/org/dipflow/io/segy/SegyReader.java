package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Settings;

/** Opens a SEG-Y file, and reports where it departs from the standard. */
final class SegyReader {
  private static final int PAIRS_SWAPPED = 0x02010403;

  // Seismic traces are never this close, in metres; radar traces usually are.
  private static final double RADAR_SPACING = 0.1;

  private final Storage file;
  private final Settings settings;
  private final Log log;
  private final TraceFinder finder;

  private record Found(SegyLayout layout, TraceTable table) {}

  SegyReader(Storage file, Settings settings, Log log) {
    this.file = file;
    this.settings = settings;
    this.log = log;
    this.finder = new TraceFinder(file, settings, log);
  }

  Dataset open() throws IOException {
    Found found = find();
    BinaryHeader binary = found.layout.binary();
    TraceTable table = found.table;
    List<byte[]> records = found.layout.records(table);
    List<Fields> sample = table.sampleHeaders(file);
    checkCounts(binary, table, sample);
    checkHeaders(binary, records);
    if (!settings.isGiven(Options.SAMPLE_FORMAT)) {
      SampleHints.checkFormat(file, table, log);
    }
    var hints = new TextHints(Origin.linesOf(binary, records));
    var survey = new Survey(table.encoding(), sample, settings, log);
    Optional<Options.Units> units = hints.units().or(binary::units);
    TraceCodec codec = survey.codec(timing(binary, survey.storedInterval(), hints), units);
    checkForRadar(codec, hints, sample);
    var origin =
        new Origin(
            codec,
            binary,
            records,
            found.layout.trailers(table),
            units.isPresent() || settings.isGiven(Options.UNITS));
    return new TraceFile(file, table, origin, sample, facts(found.layout, origin));
  }

  private DataException refusal(String fault) {
    return new DataException(file.path() + ": " + fault);
  }

  private Found find() throws IOException {
    if (file.size() < BinaryHeader.END) {
      throw refusal(
          "it ends at byte "
              + file.size()
              + ", within the 3600 bytes of SEG-Y's file header; it is cut off or no SEG-Y file");
    }
    if (Arrays.equals(file.bytes(0, BinaryHeader.END), new byte[BinaryHeader.END])) {
      throw refusal(
          "its file header is all zeros, as in an output that was never finished; write it again");
    }
    List<SegyLayout> layouts = SegyLayout.of(file, settings.find(Options.BYTE_ORDER));
    for (SegyLayout layout : layouts) {
      Optional<TraceTable> table = finder.exact(layout.guesses(format(layout)));
      if (table.isPresent()) {
        return new Found(layout, table.get());
      }
    }
    SegyLayout layout = layouts.get(0);
    List<TraceFinder.Guess> guesses = layout.guesses(format(layout));
    if (guesses.isEmpty()) {
      throw refusal(
          layout.binary().samples() == 0
              ? "neither the binary header nor the first trace states a sample count; mend bytes 3221-3222"
              : "the binary header asks for "
                  + layout.binary().samples()
                  + " samples a trace, and at most "
                  + Encoding.MAX_SAMPLES
                  + " are read; check byte-order, and bytes 3269-3272");
    }
    String others = fittingFormats(layout);
    Optional<TraceTable> table =
        others.isEmpty()
            ? finder.inexact(guesses, layout.binary().isFixed())
            : cutOffOrMislabelled(guesses, layout);
    return new Found(
        layout,
        table.orElseThrow(
            () ->
                refusal(
                    "traces of "
                        + guesses.get(0).encoding().samples()
                        + " samples in "
                        + guesses.get(0).encoding().format().describe()
                        + " do not fit its "
                        + file.size()
                        + " bytes"
                        + (others.isEmpty()
                            ? "; it is damaged, or needs another byte-order or sample-format"
                            : others))));
  }

  /** Where another format fits, the stated one stands only if it still finds the trace headers. */
  private Optional<TraceTable> cutOffOrMislabelled(
      List<TraceFinder.Guess> guesses, SegyLayout layout) throws IOException {
    TraceTable stated = guesses.get(0).table();
    return stated.size() > 1 && finder.isRegular(stated)
        ? finder.inexact(guesses, layout.binary().isFixed())
        : Optional.empty();
  }

  private SampleFormat format(SegyLayout layout) throws IOException {
    BinaryHeader binary = layout.binary();
    if (binary.fields().int32(BinaryHeader.ORDER_MARK) == PAIRS_SWAPPED
        && !settings.isGiven(Options.BYTE_ORDER)) {
      throw refusal(
          "its bytes are swapped in pairs (bytes 3297-3300 say so); export it again as big- or little-endian");
    }
    Optional<SampleFormat> format =
        settings.find(Options.SAMPLE_FORMAT).or(() -> SampleFormat.of(binary.formatCode()));
    if (format.isPresent()) {
      return format.get();
    }
    if (binary.formatCode() == 4) {
      throw refusal(
          "its sample format is 4, the obsolete fixed point with gain, which is not read; if the code is wrong, give sample-format");
    }
    String others = fittingFormats(layout);
    throw refusal(
        "the sample format code "
            + binary.formatCode()
            + " is unknown"
            + (others.isEmpty() ? "; if this is SEG-Y, give sample-format or byte-order" : others));
  }

  /** Advice on the sample formats under which several traces fill the file; empty if none does. */
  private String fittingFormats(SegyLayout layout) throws IOException {
    List<String> fitting = new ArrayList<>();
    for (SampleFormat format : SampleFormat.values()) {
      if (!format.isUnsigned()
          && finder.exact(layout.guesses(format)).filter(table -> table.size() > 2).isPresent()) {
        fitting.add(format.label());
      }
    }
    return fitting.isEmpty()
        ? ""
        : "; its size fits sample-format: " + String.join(" or ", fitting);
  }

  private void checkCounts(BinaryHeader binary, TraceTable table, List<Fields> sample) {
    int samples = table.encoding().samples();
    if (table.uneven() == null) {
      if (binary.samples() != samples) {
        log.warn(
            "the binary header states "
                + binary.samples()
                + " samples a trace; using the trace headers' "
                + samples
                + ", which fits the file");
      }
      sample.stream()
          .mapToLong(TraceTable::statedSamples)
          .filter(stated -> stated != samples && samples <= 0xffff)
          .findFirst()
          .ifPresent(
              stated ->
                  log.note(
                      "trace headers state "
                          + stated
                          + " samples; using the binary header's "
                          + samples
                          + ", which fits the file"));
    }
    long traces = binary.stated(BinaryHeader.TRACES);
    if (traces > table.size() && table.end() == file.size()) {
      finder.cutOff(
          table,
          "it is cut off at byte "
              + file.size()
              + ", before trace "
              + (table.size() + 1)
              + " of the "
              + traces
              + " that the binary header states");
    } else if (traces != 0 && traces != table.size()) {
      log.warn(
          "the binary header states " + traces + " traces, but the file holds " + table.size());
    }
  }

  private void checkHeaders(BinaryHeader binary, List<byte[]> records) {
    if (binary.fields().order().equals(ByteOrder.LITTLE_ENDIAN)
        && !binary.hasMark()
        && !settings.isGiven(Options.BYTE_ORDER)) {
      log.note("the file is little-endian, though it does not say so (override: byte-order)");
    }
    if (!binary.hasKnownRevision()) {
      log.warn(
          "there is no SEG-Y revision "
              + binary.major()
              + "."
              + binary.minor()
              + "; reading it as revision 1");
    }
    int stated = binary.fields().int16(BinaryHeader.TEXT_RECORDS);
    if (stated != -1 && stated != records.size() && binary.stated(BinaryHeader.FIRST_TRACE) == 0) {
      log.note(
          "the binary header states "
              + stated
              + " extended text records, but the file holds "
              + records.size());
    }
    if (records.stream().anyMatch(record -> Text.hasStanza(record, "layout"))
        && !settings.isGiven(Options.HEADERS)) {
      log.warn(
          "a layout stanza may move trace-header fields, and is not applied; name any moved keys with headers");
    }
  }

  private Timing timing(BinaryHeader binary, double inTraces, TextHints hints) {
    double stored = binary.interval() > 0 ? binary.interval() : inTraces;
    if (settings.isGiven(Options.INTERVAL)) {
      return Timing.given(settings.get(Options.INTERVAL), stored);
    }
    if (stored == 0) {
      throw refusal(
          "neither the binary header nor the trace headers state a sample interval; give it, as in interval: 4 ms");
    }
    Timing timing = Timing.ofStored(stored, hints.saysPicoseconds() ? Timing.RADAR : 1);
    String used = Dimension.TIME.format(timing.interval());
    if (binary.interval() == 0) {
      log.note(
          "the binary header has no sample interval; using the trace headers' "
              + used
              + " (override: interval)");
    } else if (inTraces > 0 && Math.abs(inTraces - stored) >= 1) {
      log.warn(
          "the binary header's sample interval is "
              + Survey.plain(stored)
              + " and the trace headers' "
              + Survey.plain(inTraces)
              + "; using "
              + used
              + " (override: interval)");
    }
    if (timing.scale() != 1) {
      log.note(
          "the text header says that times are in picoseconds; taking the interval as "
              + used
              + ", and the delay likewise (override: interval)");
    }
    return timing;
  }

  private void checkForRadar(TraceCodec codec, TextHints hints, List<Fields> sample) {
    if (settings.isGiven(Options.INTERVAL)
        || codec.timing().scale() != 1
        || codec.timing().interval() < 1e-6) {
      return;
    }
    if (hints.suggestsRadar() || (codec.timing().interval() < 1e-3 && liesDensely(codec, sample))) {
      log.warn(
          "this looks like radar data, whose times are often in picoseconds; if so, read with interval: "
              + Survey.plain(codec.timing().stored())
              + " ps");
    }
  }

  /** Whether each of the first traces lies a few centimetres from the one before. */
  private static boolean liesDensely(TraceCodec codec, List<Fields> sample) {
    int steps = 7;
    return sample.size() > steps
        && IntStream.range(0, steps)
            .allMatch(
                i -> {
                  double step =
                      Keys.COORDINATES.stream()
                          .mapToDouble(
                              key ->
                                  Math.abs(
                                      codec.get(sample.get(i + 1).bytes(), key)
                                          - codec.get(sample.get(i).bytes(), key)))
                          .max()
                          .orElse(0);
                  return step > 0 && step <= RADAR_SPACING;
                });
  }

  private static Map<String, String> facts(SegyLayout layout, Origin origin) {
    BinaryHeader binary = layout.binary();
    Encoding encoding = origin.codec().encoding();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("revision", binary.major() + "." + binary.minor());
    facts.put("byte order", Options.Endian.describe(encoding.order()));
    facts.put("sample format", encoding.format().describe());
    facts.put(
        "text encoding",
        Text.charsetOf(binary.fields().bytes(), 0, Text.RECORD).equals(Text.EBCDIC)
            ? "EBCDIC"
            : "ASCII");
    facts.put(
        "distance unit",
        origin.unitsStated()
            ? origin.codec().units().name().toLowerCase(Locale.ROOT)
            : "not stated");
    facts.put("tape labels", layout.hasLabel() ? "1" : "0");
    facts.put("extended text records", Integer.toString(origin.records().size()));
    facts.put(
        "additional trace headers", Integer.toString(encoding.headerBytes() / Keys.HEADER - 1));
    facts.put("trailer records", Integer.toString(origin.trailers().size()));
    facts.values().removeIf("0"::equals);
    return facts;
  }
}
