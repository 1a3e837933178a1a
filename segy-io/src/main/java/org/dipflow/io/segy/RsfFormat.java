package org.dipflow.io.segy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.io.TraceStream;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** Madagascar's files and pipes. */
final class RsfFormat implements Format {
  static final String NAME = "rsf";

  // Past the text header of a SEG-Y file, which may hold "in=" too.
  private static final int GLANCE = 8192;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> extensions() {
    return List.of(NAME);
  }

  @Override
  public List<Parameter<?>> readParameters() {
    return List.of(
        SegyOptions.BYTE_ORDER,
        SegyOptions.INTERVAL,
        RsfOptions.UNITS,
        RsfOptions.AXIS2,
        RsfOptions.HEAD,
        RsfOptions.OFFSETS,
        SegyOptions.COORDINATE_UNITS,
        SegyOptions.SCALAR,
        SegyOptions.TIME_SCALAR,
        SegyOptions.HEADERS,
        SegyOptions.TRUNCATED);
  }

  @Override
  public List<Parameter<?>> writeParameters() {
    return List.of(RsfOptions.OUTPUT_UNITS);
  }

  @Override
  public double recognise(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return 0;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return startsPipe(in.readNBytes(GLANCE))
          ? 1
          : path.toString().toLowerCase(Locale.ROOT).endsWith("." + NAME) ? 0.1 : 0;
    }
  }

  @Override
  public boolean startsPipe(byte[] start) {
    return RsfHeader.starts(start);
  }

  @Override
  public Dataset open(Path path, Settings settings, Log log) throws IOException {
    return RsfDataset.of(
        RsfArray.open(path, RsfOptions.nativeOrder(settings), log), path, settings, log);
  }

  @Override
  public TraceStream stream(InputStream in, Settings settings, Log log) throws IOException {
    return new RsfStream(in, settings, log);
  }

  @Override
  public Encoder encoder(String name, Layout layout, Settings settings, Log log) {
    return encoderTo(Path.of(name), layout, settings, log);
  }

  @Override
  public Encoder encoderTo(@Nullable Path file, Layout layout, Settings settings, Log log) {
    return new RsfEncoder(file, layout, settings, log);
  }

  @Override
  public List<String> companions() {
    return List.of(RsfEncoder.HEAD_ENDING);
  }
}
