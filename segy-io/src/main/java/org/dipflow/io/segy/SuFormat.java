package org.dipflow.io.segy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Seismic Unix files and pipes. */
final class SuFormat extends TraceFormat {
  private static final int MAX_SAMPLES = 0xffff;

  @Override
  public String name() {
    return "su";
  }

  @Override
  public List<String> extensions() {
    return List.of("su");
  }

  @Override
  public List<Parameter<?>> readParameters() {
    return List.of(
        SegyOptions.BYTE_ORDER,
        SegyOptions.SAMPLE_BYTE_ORDER,
        SegyOptions.SWAPPED_TAIL,
        SegyOptions.INTERVAL,
        SegyOptions.SAMPLES,
        SegyOptions.UNITS,
        SegyOptions.COORDINATE_UNITS,
        SegyOptions.SCALAR,
        SegyOptions.TIME_SCALAR,
        SegyOptions.HEADERS,
        SegyOptions.TRUNCATED,
        SegyOptions.LENGTHS);
  }

  @Override
  public List<Parameter<?>> writeParameters() {
    return List.of(SegyOptions.OUTPUT_ORDER);
  }

  @Override
  double score(SharedFile file) throws IOException {
    return new SuStart(file.bytes(0, SuStart.LENGTH), file.size()).score();
  }

  @Override
  Dataset read(SharedFile file, Settings settings, Log log) throws IOException {
    var start = new SuStart(file.bytes(0, SuStart.LENGTH), file.size());
    TraceEncoding encoding = start.encoding(file.path().toString(), settings, log);
    var finder = new TraceFinder(file, settings, log);
    List<TraceFinder.Guess> guess = List.of(new TraceFinder.Guess(encoding, 0, file.size()));
    Optional<TraceTable> found =
        settings.isGiven(SegyOptions.SAMPLES)
            ? Optional.of(finder.given(guess))
            : finder.exact(guess);
    TraceTable table =
        (found.isPresent() ? found : finder.inexact(guess, false))
            .orElseThrow(
                () ->
                    new DataException(
                        file.path()
                            + ": SU traces of "
                            + encoding.samples()
                            + " samples do not fit its "
                            + file.size()
                            + " bytes; it is damaged, is no SU file, or needs another byte-order or number of samples"));
    List<HeaderBytes> sample = table.sampleHeaders(file);
    SegyOrigin origin = SuStart.origin(table.encoding(), sample, settings, log);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("byte order", SegyOptions.Endian.describe(encoding.order()));
    facts.put("sample format", "IEEE float");
    facts.put(
        "distance unit",
        origin.unitsStated()
            ? origin.codec().units().name().toLowerCase(Locale.ROOT)
            : "not stated");
    return new TraceFile(
        file, table, origin, sample, new IntervalWatch(sample, settings, log), facts);
  }

  @Override
  Glimpse glimpse(SharedFile file) throws IOException {
    var start = new SuStart(file.bytes(0, SuStart.LENGTH), file.size());
    Map<String, String> facts = new LinkedHashMap<>();
    if (file.size() >= SegyKeys.HEADER) {
      ByteOrder order = start.order(Log.SILENT);
      facts.put("byte order", SegyOptions.Endian.describe(order));
      facts.put(FIRST_HEADER, describe(new HeaderBytes(start.bytes(), order)));
    }
    return new Glimpse(facts, List.of());
  }

  @Override
  public TraceStream stream(InputStream in, Settings settings, Log log) throws IOException {
    return new SuStream(in, settings, log);
  }

  @Override
  public Encoder encoder(String name, Layout layout, Settings settings, Log log) {
    int samples = layout.time().count();
    if (samples > MAX_SAMPLES) {
      throw new UsageException(
          "SU holds at most "
              + MAX_SAMPLES
              + " samples a trace, not "
              + samples
              + "; write SEG-Y instead");
    }
    ByteOrder order =
        settings
            .find(SegyOptions.OUTPUT_ORDER)
            .or(() -> SegyOrigin.of(layout).map(origin -> origin.codec().encoding().order()))
            .orElse(ByteOrder.BIG_ENDIAN);
    // In a pipe of SU programs, the tail goes on as it came.
    boolean swappedTail =
        SegyOrigin.of(layout).filter(origin -> origin.codec().encoding().swappedTail()).isPresent();
    TraceEncoding encoding = TraceEncoding.su(order, order, samples, swappedTail);
    boolean recounts =
        !layout.changes().isEmpty()
            && SegyOrigin.of(layout).filter(SegyOrigin::countsTraces).isPresent();
    return new TraceEncoder(
        OutputConventions.of(encoding, layout), new SuFrame(encoding, recounts), false, log);
  }
}
