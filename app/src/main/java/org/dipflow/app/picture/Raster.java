package org.dipflow.app.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;

/**
 * Values in colour, at any size.
 *
 * @param values {@code [x][y]}, not empty; NaN where there is none
 * @param low the value at the start of the palette
 * @param high the value at its end
 * @param smoothX whether enlarging interpolates between columns; {@code smoothY} likewise for rows
 */
public record Raster(
    float[][] values, Palette palette, double low, double high, boolean smoothX, boolean smoothY) {
  /** The picture, with the first column on the left and the first row on top or at the bottom. */
  public BufferedImage image(int width, int height, boolean firstOnTop) {
    var down = new CellResampler(values[0].length, height, smoothY);
    float[][] rows = new float[height][values.length];
    float[] fractions = new float[values[0].length];
    for (int x = 0; x < values.length; x++) {
      for (int y = 0; y < fractions.length; y++) {
        // Clipping first keeps one spike, or the logarithm of zero, from staining its neighbours.
        fractions[y] = (float) Math.max(0, Math.min(1, (values[x][y] - low) / (high - low)));
      }
      float[] column = down.apply(fractions);
      for (int y = 0; y < height; y++) {
        rows[firstOnTop ? y : height - 1 - y][x] = column[y];
      }
    }
    var across = new CellResampler(values.length, width, smoothX);
    var image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette.model());
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < height; y++) {
      float[] row = across.apply(rows[y]);
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = (byte) Palette.index(row[x]);
      }
    }
    return image;
  }
}
