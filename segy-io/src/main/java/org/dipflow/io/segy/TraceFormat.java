package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.param.Settings;

/** What the SEG-Y and SU formats share: a single file, which is known by its content. */
abstract class TraceFormat implements Format {
  static final String FIRST_HEADER = "first trace header";

  private static final double BY_NAME_ALONE = 0.1;

  /** How surely an open file is in this format. */
  abstract double score(SharedFile file) throws IOException;

  /** Reads the headers of an open file, which the dataset then owns. */
  abstract Dataset read(SharedFile file, Settings settings, Log log) throws IOException;

  /** What the headers of an open file state. */
  abstract Glimpse glimpse(SharedFile file) throws IOException;

  @Override
  public final Glimpse glimpse(Path path) throws IOException {
    try (var file = new SharedFile(path)) {
      return glimpse(file);
    }
  }

  /** The values of a trace header that are not 0, as stored. */
  static String describe(HeaderBytes header) {
    return HeaderKey.standard().stream()
        .filter(key -> key.position() < SuFields.D1 && header.get(key) != 0)
        .map(key -> key + "=" + (long) header.get(key))
        .collect(Collectors.joining(" "));
  }

  @Override
  public final double recognise(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return 0;
    }
    try (var file = new SharedFile(path)) {
      return Math.max(score(file), isNamedLike(path) ? BY_NAME_ALONE : 0);
    }
  }

  private boolean isNamedLike(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  @Override
  public final Dataset open(Path path, Settings settings, Log log) throws IOException {
    var file = new SharedFile(path);
    try {
      return read(file, settings, log);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }
}
