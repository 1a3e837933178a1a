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
import org.dipflow.flows.internal.write.StagingFolder;
import org.dipflow.spi.UsageException;

/**
 * Where a picture goes. An earlier picture there is replaced; anything else needs {@code force}.
 */
record PictureFile(Path path, boolean force) {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};

  /** Refuses a bad name before the work is done. */
  void check(List<Path> inputs) throws IOException {
    StagingFolder.check(path, inputs, force || isPicture());
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new UsageException(
          "pictures are PNG files, so " + path + " needs a name that ends in .png");
    }
  }

  void write(BufferedImage image, List<Path> inputs) throws IOException {
    StagingFolder.write(
        path, inputs, force || isPicture(), file -> Files.write(file, Png.encode(image)));
  }

  private boolean isPicture() throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    }
  }
}
