package org.dipflow.flows.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.dipflow.spi.DataException;

/** Names the files that people take for data, and that no format reads. */
final class ForeignFiles {
  /** By their first bytes, in hexadecimal. */
  private static final Map<String, String> KINDS =
      Map.of(
          "1f8b08", "is compressed with gzip; unpack it first",
          "425a68", "is compressed with bzip2; unpack it first",
          "fd377a585a00", "is compressed with xz; unpack it first",
          "504b0304", "is a zip archive; unpack it first",
          "553a0100", "is SEG-2, which is not read; convert it to SEG-Y first",
          "3a550001", "is SEG-2, which is not read; convert it to SEG-Y first");

  private ForeignFiles() {}

  /** Fails if a file is of such a kind. */
  static void refuse(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String start = HexFormat.of().formatHex(in.readNBytes(8));
      for (Map.Entry<String, String> kind : KINDS.entrySet()) {
        if (start.startsWith(kind.getKey())) {
          throw new DataException(path + " " + kind.getValue());
        }
      }
    }
  }
}
