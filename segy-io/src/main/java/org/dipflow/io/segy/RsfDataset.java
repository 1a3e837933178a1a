package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** An RSF dataset whose samples lie in a file. */
final class RsfDataset implements Dataset {
  private final RsfArray array;
  private final @Nullable Path home;
  private final RsfOrigin origin;
  private final long size;

  private RsfDataset(RsfArray array, @Nullable Path home, Settings settings, Log log)
      throws IOException {
    this.array = array;
    this.home = home;
    size = Math.min(array.statedRows(), array.storedRows());
    if (size < array.statedRows()) {
      cutOff(array.header, array.path().toString(), size, settings, log);
    } else if (array.storedRows() > size) {
      log.warn(
          array.path()
              + " has room for "
              + array.storedRows()
              + " traces, but only the header's "
              + size
              + " are read; check its lengths and data_format");
    }
    tellRounding(array.elements, log);
    origin = new RsfOrigin(array.header, home, settings, log);
  }

  /**
   * Takes over an open array.
   *
   * @param home the header's own file; null for a pipe
   */
  static RsfDataset of(RsfArray array, @Nullable Path home, Settings settings, Log log)
      throws IOException {
    try {
      return new RsfDataset(array, home, settings, log);
    } catch (IOException | RuntimeException e) {
      array.close();
      throw e;
    }
  }

  /** Refuses samples that end early, unless the user wants the whole traces among them. */
  static void cutOff(RsfHeader header, String what, long whole, Settings settings, Log log) {
    String fault =
        what
            + " is cut off after "
            + whole
            + " of the header's "
            + RsfAxis.rows(RsfAxis.of(header))
            + " traces";
    if (whole == 0 || settings.get(SegyOptions.TRUNCATED) == SegyOptions.Truncated.REFUSE) {
      throw new DataException(
          fault
              + "; check the program that wrote it"
              + (whole == 0 ? "" : ", or read with truncated: keep to use the whole traces"));
    }
    log.warn(fault + "; keeping the whole traces");
  }

  static void tellRounding(RsfElements elements, Log log) {
    if (elements.isWiderThanFloat()) {
      log.note(elements.name() + " samples are read as floats, which keep 7 digits");
    }
  }

  RsfOrigin origin() {
    return origin;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public List<Header> headers(long first, int count) throws IOException {
    Objects.checkFromIndexSize(first, count, size);
    return origin.headers(first, count);
  }

  @Override
  public List<Trace> traces(long first, int count) throws IOException {
    List<Header> headers = headers(first, count);
    List<float[]> samples = array.floats(first, count);
    return IntStream.range(0, count)
        .mapToObj(i -> Trace.of(headers.get(i), samples.get(i)))
        .toList();
  }

  @Override
  public TimeAxis time() {
    return origin.time();
  }

  @Override
  public FileHeader fileHeader() {
    return origin;
  }

  @Override
  public List<HeaderKey> customKeys() {
    return origin.customKeys();
  }

  @Override
  public List<HeaderKey> gatherKeys() {
    return origin.gatherKeys();
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("sample format", array.elements.name());
    facts.put("samples in", array.header.isPacked() ? "the same file" : array.path().toString());
    facts.put("trace headers", origin.headPath().map(Path::toString).orElse("made of the axes"));
    origin.axes().forEach(axis -> facts.put("axis " + (facts.size() - 2), axis.toString()));
    return facts;
  }

  @Override
  public List<Path> files() {
    return Stream.of(Stream.ofNullable(home), Stream.of(array.path()), origin.files().stream())
        .flatMap(paths -> paths)
        .distinct()
        .toList();
  }

  @Override
  public void close() throws IOException {
    try (array;
        origin) {
      // Closes both.
    }
  }
}
