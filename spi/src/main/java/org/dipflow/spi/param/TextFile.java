package org.dipflow.spi.param;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.dipflow.spi.UsageException;

/** Reads a text file as editors and spreadsheets save it. */
public final class TextFile {
  private TextFile() {}

  /**
   * The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and
   * with every line ending as {@code \n}.
   *
   * @throws UsageException if it is missing, unreadable, not text, or larger than the limit
   */
  public static String read(Path file, int maxBytes) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (NoSuchFileException e) {
      throw new UsageException(file + ": no such file");
    } catch (IOException e) {
      throw new UsageException(file + " cannot be read: " + e.getMessage());
    }
    if (bytes.length > maxBytes) {
      throw new UsageException(
          file + " is larger than the limit of " + maxBytes / 1024 + " KiB for such a text file");
    }
    String text =
        decode(bytes)
            .replace("\uFEFF", "")
            .replace("\u200B", "")
            .replace("\u001a", "")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw new UsageException(file + " is not a text file");
    }
    return text;
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        return new String(bytes, wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
        return new String(
            bytes, bytes[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
