package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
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
        Options.BYTE_ORDER,
        Options.SAMPLE_FORMAT,
        Options.INTERVAL,
        Options.UNITS,
        Options.COORDINATE_UNITS,
        Options.SCALAR,
        Options.TIME_SCALAR,
        Options.WEIGHTS,
        Options.HEADERS,
        Options.TRUNCATED,
        Options.LENGTHS);
  }

  @Override
  public List<Parameter<?>> writeParameters() {
    return List.of(Options.OUTPUT_ORDER, Options.OUTPUT_FORMAT);
  }

  @Override
  double score(Storage file) throws IOException {
    byte[] start = file.bytes(0, Text.CARD);
    boolean cards = Text.startsLegibly(start) && Text.decode(start).matches("(?s)C ?[ 0]?1.*");
    if (file.size() < BinaryHeader.END) {
      return cards ? 0.3 : 0;
    }
    BinaryHeader binary = SegyLayout.of(file, Optional.empty()).get(0).binary();
    if (binary.hasFormat()) {
      return binary.hasMark() || Text.startsLegibly(start) ? 0.9 : 0.6;
    }
    return cards ? 0.5 : 0;
  }

  @Override
  Dataset read(Storage file, Settings settings, Log log) throws IOException {
    return new SegyReader(file, settings, log).open();
  }

  @Override
  public Encoder encoder(String name, Layout layout, Settings settings, Log log) {
    Optional<Origin> origin = Origin.of(layout);
    Optional<Encoding> input = origin.map(each -> each.codec().encoding());
    int samples = layout.time().count();
    if (samples > Encoding.MAX_SAMPLES) {
      throw new UsageException(
          "traces of "
              + samples
              + " samples are too long: at most "
              + Encoding.MAX_SAMPLES
              + " are written; cut them in time");
    }
    ByteOrder order =
        settings
            .find(Options.OUTPUT_ORDER)
            .or(() -> input.filter(each -> !each.su()).map(Encoding::order))
            .orElse(ByteOrder.BIG_ENDIAN);
    SampleFormat format =
        settings
            .find(Options.OUTPUT_FORMAT)
            .or(
                () ->
                    input
                        .map(Encoding::format)
                        .filter(each -> !each.isInteger() || !layout.samplesChanged()))
            .orElse(SampleFormat.IEEE);
    var encoding =
        Encoding.segy(order, format, input.map(Encoding::headerBytes).orElse(Keys.HEADER), samples);
    Target target = Target.of(encoding, layout);
    return new TraceEncoder(
        target, new SegyFrame(target, layout), settings.isGiven(Options.OUTPUT_FORMAT), log);
  }
}
