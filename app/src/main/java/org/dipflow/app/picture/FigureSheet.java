package org.dipflow.app.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays figures out in rows under a heading. */
public final class FigureSheet {
  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private static final int HEADING = 30;

  private FigureSheet() {}

  /**
   * Draws figures row by row.
   *
   * @param heading empty for none
   * @throws IOException if this machine cannot draw text
   */
  public static BufferedImage draw(
      String heading, List<Figure> figures, int columns, int width, int height) throws IOException {
    BufferedImage image = canvas(width, height);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    centre(graphics, heading, 16, width / 2.0, new Rectangle(width, HEADING), HEADING - 6);
    int top = heading.isEmpty() ? 2 : HEADING;
    int rows = (figures.size() + columns - 1) / columns;
    int tall = (height - top - 4) / Math.max(1, rows);
    int[] widths = widths(graphics, figures, columns, width, tall);
    for (int row = 0; row < rows; row++) {
      var inRow = figures.subList(row * columns, Math.min(figures.size(), (row + 1) * columns));
      int legend =
          IntStream.range(0, inRow.size())
              .map(i -> inRow.get(i).legendHeight(graphics, widths[i]))
              .max()
              .orElse(0);
      for (int column = 0, left = 0; column < inRow.size(); left += widths[column++]) {
        var cell = new Rectangle(left, top + row * tall, widths[column], tall);
        inRow.get(column).draw(graphics, cell, Math.min(legend, tall / 2));
      }
    }
    graphics.dispose();
    return image;
  }

  /** Columns with a colour bar are wider by that much, so that all panels are the same size. */
  private static int[] widths(
      Graphics2D graphics, List<Figure> figures, int columns, int width, int height) {
    int[] margins = new int[columns];
    for (int i = 0; i < figures.size(); i++) {
      margins[i % columns] =
          Math.max(margins[i % columns], figures.get(i).rightMargin(graphics, height));
    }
    int share = (width - Arrays.stream(margins).sum()) / columns;
    return Arrays.stream(margins).map(margin -> share + margin).toArray();
  }

  private static BufferedImage canvas(int width, int height) throws IOException {
    try {
      var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      image.createGraphics().getFontMetrics(font(12)).stringWidth("0");
      return image;
    } catch (LinkageError | InternalError | RuntimeException e) {
      // Each JDK fails in its own way when fonts or their native libraries are missing.
      throw new IOException(
          "cannot draw a picture, because Java finds no fonts on this machine; install fontconfig,"
              + " FreeType and a font, as in 'apt install fontconfig fonts-dejavu-core'",
          e);
    }
  }

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Writes a line round {@code x} and within a cell; smaller, and then cut short, if it must. */
  static void centre(
      Graphics2D graphics, String text, int size, double x, Rectangle cell, int baseline) {
    int room = cell.width - 12;
    graphics.setFont(font(size));
    for (int less = size;
        less >= 11 && graphics.getFontMetrics().stringWidth(text) > room;
        less--) {
      graphics.setFont(font(less));
    }
    String shown = text;
    for (int kept = Math.min(text.length(), room) / 2;
        kept > 0 && graphics.getFontMetrics().stringWidth(shown) > room;
        kept--) {
      shown = text.substring(0, kept) + "…" + text.substring(text.length() - kept);
    }
    int width = graphics.getFontMetrics().stringWidth(shown);
    double left = Math.max(cell.x + 6, Math.min(x - width / 2.0, cell.getMaxX() - 6 - width));
    graphics.setColor(Color.BLACK);
    graphics.drawString(shown, (int) left, baseline);
  }
}
