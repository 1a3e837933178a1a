package org.dipflow.app.picture;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes pictures, without loss and without temporary files. */
public final class Png {
  private Png() {}

  /** The bytes of a PNG file. */
  public static byte[] encode(BufferedImage image) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(indexed(image), "png", out);
    }
    return bytes.toByteArray();
  }

  /** The same picture at one byte a pixel, if it has few enough colours. */
  private static BufferedImage indexed(BufferedImage image) {
    if (image.getColorModel() instanceof IndexColorModel) {
      return image;
    }
    int width = image.getWidth();
    int height = image.getHeight();
    Map<Integer, Integer> indices = new LinkedHashMap<>();
    byte[] pixels = new byte[width * height];
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      image.getRGB(0, y, width, 1, row, 0, width);
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = indices.computeIfAbsent(row[x], rgb -> indices.size()).byteValue();
      }
      if (indices.size() > 256) {
        return image;
      }
    }
    int[] colours = indices.keySet().stream().mapToInt(rgb -> rgb).toArray();
    var model = new IndexColorModel(8, colours.length, colours, 0, false, -1, 0);
    var result = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    result.getRaster().setDataElements(0, 0, width, height, pixels);
    return result;
  }
}
