package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** SEG-Y, revisions 0 to 2.1. */
final class SegyFormat extends TraceFormat {
  @Override
  public String name() {
    return "segy";
  }

  @Override
  public List<String> extensions() {
    return List.of("sgy", "segy");
  }

  @Override
  public List<Parameter<?>> readParameters() {
    return List.of(
        SegyOptions.BYTE_ORDER,
        SegyOptions.SAMPLE_FORMAT,
        SegyOptions.INTERVAL,
        SegyOptions.SAMPLES,
        SegyOptions.UNITS,
        SegyOptions.COORDINATE_UNITS,
        SegyOptions.SCALAR,
        SegyOptions.TIME_SCALAR,
        SegyOptions.WEIGHTS,
        SegyOptions.HEADERS,
        SegyOptions.TRUNCATED,
        SegyOptions.LENGTHS);
  }

  @Override
  public List<Parameter<?>> writeParameters() {
    return List.of(SegyOptions.OUTPUT_ORDER, SegyOptions.OUTPUT_FORMAT);
  }

  @Override
  double score(SharedFile file) throws IOException {
    byte[] start = file.bytes(0, TextRecords.CARD);
    boolean cards =
        TextRecords.startsLegibly(start) && TextRecords.decode(start).matches("(?s)C ?[ 0]?1.*");
    if (file.size() < BinaryHeader.END) {
      return cards ? 0.3 : 0;
    }
    BinaryHeader binary = SegyLayout.of(file, Optional.empty()).get(0).binary();
    if (binary.hasFormat()) {
      return binary.hasMark() || TextRecords.startsLegibly(start) ? 0.9 : 0.6;
    }
    return cards ? 0.5 : 0;
  }

  @Override
  Dataset read(SharedFile file, Settings settings, Log log) throws IOException {
    return new SegyReader(file, settings, log).open();
  }

  @Override
  Glimpse glimpse(SharedFile file) throws IOException {
    if (file.size() < BinaryHeader.END) {
      return new Glimpse(
          Map.of(),
          TextRecords.lines(Arrays.copyOf(file.bytes(0, TextRecords.RECORD), TextRecords.RECORD)));
    }
    SegyLayout layout = SegyLayout.of(file, Optional.empty()).get(0);
    BinaryHeader binary = layout.binary();
    List<byte[]> records = layout.legibleRecords();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("revision", binary.major() + "." + binary.minor());
    facts.put("byte order", SegyOptions.Endian.describe(binary.fields().order()));
    facts.put(
        "sample format",
        SampleFormat.of(binary.formatCode())
            .map(SampleFormat::describe)
            .orElse("code " + binary.formatCode()));
    facts.put("stated samples", Long.toString(binary.samples()));
    facts.put("stated interval", HeaderConventions.plain(binary.interval()));
    byte[] first = file.bytes(layout.afterRecords(records.size()), SegyKeys.HEADER);
    if (first.length == SegyKeys.HEADER) {
      facts.put(FIRST_HEADER, describe(new HeaderBytes(first, binary.fields().order())));
    }
    return new Glimpse(facts, SegyOrigin.linesOf(binary, records));
  }

  @Override
  public Encoder encoder(String name, Layout layout, Settings settings, Log log) {
    Optional<SegyOrigin> origin = SegyOrigin.of(layout);
    Optional<TraceEncoding> input = origin.map(each -> each.codec().encoding());
    int samples = layout.time().count();
    if (samples > TraceEncoding.MAX_SAMPLES) {
      throw new UsageException(
          "traces of "
              + samples
              + " samples are too long: at most "
              + TraceEncoding.MAX_SAMPLES
              + " are written; cut them in time");
    }
    ByteOrder order =
        settings
            .find(SegyOptions.OUTPUT_ORDER)
            .or(() -> input.filter(each -> !each.su()).map(TraceEncoding::order))
            .orElse(ByteOrder.BIG_ENDIAN);
    SampleFormat format =
        settings
            .find(SegyOptions.OUTPUT_FORMAT)
            .or(
                () ->
                    input
                        .map(TraceEncoding::format)
                        .filter(each -> !each.isInteger() || !layout.samplesChanged()))
            .orElse(SampleFormat.IEEE);
    var encoding =
        TraceEncoding.segy(
            order, format, input.map(TraceEncoding::headerBytes).orElse(SegyKeys.HEADER), samples);
    OutputConventions target = OutputConventions.of(encoding, layout);
    return new TraceEncoder(
        target, new SegyFrame(target, layout), settings.isGiven(SegyOptions.OUTPUT_FORMAT), log);
  }
}
