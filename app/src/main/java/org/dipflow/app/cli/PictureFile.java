package org.dipflow.app.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.dipflow.app.picture.Png;
import org.dipflow.flows.internal.write.OutputPath;
import org.dipflow.spi.UsageException;

/**
 * Where a picture goes. An earlier picture there is replaced; anything else needs {@code force}.
 */
record PictureFile(OutputPath output) {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

  /** Refuses a bad name before the work is done. */
  static PictureFile claim(Path path, List<Path> inputs, boolean force) throws IOException {
    OutputPath output = OutputPath.claim(path, inputs, force || isPicture(path));
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new UsageException(
          "pictures are PNG files, so " + path + " needs a name that ends in .png");
    }
    return new PictureFile(output);
  }

  void write(BufferedImage image) throws IOException {
    output.write(Png.encode(image));
  }

  private static boolean isPicture(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    }
  }
}
