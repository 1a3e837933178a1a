package org.dipflow.app.picture;

import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** Colour scales whose lightness changes evenly, so that they print in grey and suit any eye. */
public enum Palette {
  /** White to black, so that peaks are black as on a wiggle display. */
  GREY(0xffffff, 0x000000),
  /** Blue through white to red, for values of both signs. */
  RED_BLUE(
      0x10305e, 0x2a68ad, 0x6aa5d0, 0xbcd8ea, 0xfafafa, 0xf7c6ad, 0xe08165, 0xb52a30, 0x640a20),
  /** Van der Walt and Smith's viridis, for magnitudes. */
  VIRIDIS(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);

  /** An odd number, so that zero has a level of its own. The index after them is for no value. */
  private static final int LEVELS = 127;

  private static final int NO_VALUE = 0xe9e4d8;

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final int[] anchors;

  Palette(int... anchors) {
    this.anchors = anchors;
  }

  /** The index of a fraction of the scale, which is clipped to 0..1, or of NaN. */
  static int index(double fraction) {
    return Double.isNaN(fraction)
        ? LEVELS
        : (int) (Math.max(0, Math.min(1, fraction)) * (LEVELS - 1) + 0.5);
  }

  /** The colour at a fraction of the scale, as 0xRRGGBB. */
  public int rgb(double fraction) {
    double position = fraction * (anchors.length - 1);
    int below = Math.min((int) position, anchors.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (anchors[below] >> shift) & 0xff;
      int to = (anchors[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return rgb;
  }

  IndexColorModel model() {
    int[] colours = new int[LEVELS + 1];
    Arrays.setAll(colours, i -> i == LEVELS ? NO_VALUE : rgb(i / (LEVELS - 1.0)));
    return new IndexColorModel(8, colours.length, colours, 0, false, -1, 0);
  }
}
