package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteOrder;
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

  // Seismic traces are never this close, in metres; radar traces usually are.
  private static final double RADAR_SPACING = 0.1;

  private final SharedFile file;
  private final Settings settings;
  private final Log log;
  private final TraceFinder finder;

  SegyReader(SharedFile file, Settings settings, Log log) {
    this.file = file;
    this.settings = settings;
    this.log = log;
    this.finder = new TraceFinder(file, settings, log);
  }

  Dataset open() throws IOException {
    SegyFinder.Found found = new SegyFinder(file, settings, finder).find();
    BinaryHeader binary = found.layout().binary();
    TraceTable table = found.table();
    List<byte[]> records = found.layout().records(table);
    List<HeaderBytes> sample = table.sampleHeaders(file);
    checkCounts(binary, table, sample);
    checkHeaders(binary, records);
    if (!settings.isGiven(SegyOptions.SAMPLE_FORMAT)) {
      SampleHints.checkFormat(file, table, log);
    }
    var hints = new TextHints(SegyOrigin.linesOf(binary, records));
    var survey = new HeaderConventions(table.encoding(), sample, settings, log);
    Optional<SegyOptions.Units> units = hints.units().or(binary::units);
    TraceCodec codec = survey.codec(timing(binary, survey.storedInterval(), hints), units);
    checkForRadar(codec, hints, sample);
    var origin =
        new SegyOrigin(
            codec,
            binary,
            records,
            found.layout().trailers(table),
            units.isPresent() || settings.isGiven(SegyOptions.UNITS),
            false);
    return new TraceFile(
        file,
        table,
        origin,
        sample,
        new IntervalWatch(sample, settings, log),
        facts(found.layout(), origin));
  }

  private void checkCounts(BinaryHeader binary, TraceTable table, List<HeaderBytes> sample) {
    int samples = table.encoding().samples();
    if (table.uneven() == null && !settings.isGiven(SegyOptions.SAMPLES)) {
      // Where neither count is right, the finder has said so.
      if (binary.samples() != samples
          && sample.stream().allMatch(header -> TraceTable.statedSamples(header) == samples)) {
        log.warn(
            "the binary header states "
                + binary.samples()
                + " samples a trace; using the trace headers' "
                + samples
                + ", which fits the file");
      }
      sample.stream()
          .mapToLong(TraceTable::statedSamples)
          .filter(stated -> stated != samples && samples <= 0xffff && samples == binary.samples())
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
        && !settings.isGiven(SegyOptions.BYTE_ORDER)) {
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
    if (records.stream().anyMatch(record -> TextRecords.hasStanza(record, "layout"))
        && !settings.isGiven(SegyOptions.HEADERS)) {
      log.warn(
          "a layout stanza may move trace-header fields, and is not applied; name any moved keys with headers");
    }
  }

  private SampleTiming timing(BinaryHeader binary, double inTraces, TextHints hints) {
    boolean usable =
        binary.interval() > 0 && !StatedIntervals.isGarbled(binary.interval(), inTraces);
    double stored = usable ? binary.interval() : inTraces;
    if (settings.isGiven(SegyOptions.INTERVAL)) {
      return SampleTiming.given(settings.get(SegyOptions.INTERVAL), stored);
    }
    if (stored == 0) {
      throw new DataException(
          file.path()
              + ": neither the binary header nor the trace headers state a sample interval; give it, as in interval: 4 ms");
    }
    SampleTiming timing =
        SampleTiming.ofStored(
            StatedIntervals.withoutSign(stored, log),
            hints.saysPicoseconds() ? SampleTiming.RADAR : 1);
    String used = Dimension.TIME.format(timing.interval());
    if (binary.interval() == 0) {
      log.note(
          "the binary header has no sample interval; using the trace headers' "
              + used
              + " (override: interval)");
    } else if (inTraces > 0 && Math.abs(inTraces - binary.interval()) >= 1) {
      log.warn(
          "the binary header's sample interval is "
              + HeaderConventions.plain(binary.interval())
              + (usable || binary.interval() <= Short.MAX_VALUE
                  ? ""
                  : " (or " + binary.fields().int16(BinaryHeader.INTERVAL) + ")")
              + " and the trace headers' "
              + HeaderConventions.plain(inTraces)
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

  private void checkForRadar(TraceCodec codec, TextHints hints, List<HeaderBytes> sample) {
    if (settings.isGiven(SegyOptions.INTERVAL)
        || codec.timing().scale() != 1
        || codec.timing().interval() < 1e-6) {
      return;
    }
    if (hints.suggestsRadar() || (codec.timing().interval() < 1e-3 && liesDensely(codec, sample))) {
      log.warn(
          "this looks like radar data, whose times are often in picoseconds; if so, read with interval: "
              + HeaderConventions.plain(codec.timing().stored())
              + " ps");
    }
  }

  /** Whether each of the first traces lies a few centimetres from the one before. */
  private static boolean liesDensely(TraceCodec codec, List<HeaderBytes> sample) {
    int steps = 7;
    return sample.size() > steps
        && IntStream.range(0, steps)
            .allMatch(
                i -> {
                  double step =
                      SegyKeys.COORDINATES.stream()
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

  private static Map<String, String> facts(SegyLayout layout, SegyOrigin origin) {
    BinaryHeader binary = layout.binary();
    TraceEncoding encoding = origin.codec().encoding();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("revision", binary.major() + "." + binary.minor());
    facts.put("byte order", SegyOptions.Endian.describe(encoding.order()));
    facts.put("sample format", encoding.format().describe());
    facts.put(
        "text encoding",
        TextRecords.charsetOf(binary.fields().bytes(), 0, TextRecords.RECORD)
                .equals(TextRecords.EBCDIC)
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
        "additional trace headers", Integer.toString(encoding.headerBytes() / SegyKeys.HEADER - 1));
    facts.put("trailer records", Integer.toString(origin.trailers().size()));
    facts.values().removeIf("0"::equals);
    return facts;
  }
}
