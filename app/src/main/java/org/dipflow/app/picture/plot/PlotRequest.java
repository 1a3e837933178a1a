package org.dipflow.app.picture.plot;

import java.util.List;
import java.util.Optional;
import org.dipflow.app.picture.DisplayGain;
import org.dipflow.app.picture.Palette;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Range;
import org.dipflow.spi.param.Slowness;

/**
 * What to plot, and how.
 *
 * @param gathers by the value of their key; absent for the first few
 * @param traces by their number within each gather or section
 * @param time in seconds
 * @param band in hertz
 * @param agc a window in seconds, which replaces {@code gain}
 * @param clip an amplitude after the gain, which replaces {@code percentile}
 * @param label the header key that labels the traces
 * @param velocities drawn into an f-k spectrum
 * @param spacing in metres, which replaces that of the headers there
 * @param size the width and the height, in pixels
 * @param difference whether to add the first dataset minus the second
 * @param names the panels' titles, as far as they are given
 */
public record PlotRequest(
    PictureKind kind,
    Optional<NumberChoice> gathers,
    NumberChoice traces,
    Optional<Range<Double>> time,
    Optional<Range<Double>> band,
    Gain gain,
    Optional<Double> agc,
    double percentile,
    Optional<Double> clip,
    Palette palette,
    Optional<HeaderKey> label,
    List<Slowness> velocities,
    Optional<Double> spacing,
    Optional<Range<Integer>> size,
    boolean difference,
    String title,
    List<String> names) {
  /** The kinds of picture. */
  public enum PictureKind {
    DENSITY,
    WIGGLE,
    FK,
    SPECTRUM,
    MAP
  }

  /** The gains that need no number. */
  public enum Gain {
    AUTO,
    NONE,
    BALANCE
  }

  DisplayGain gainOn(TimeAxis axis) {
    return agc.map(DisplayGain::agc)
        .orElseGet(
            () ->
                switch (gain) {
                  case AUTO ->
                      kind == PictureKind.SPECTRUM ? DisplayGain.none() : DisplayGain.soft(axis);
                  case NONE -> DisplayGain.none();
                  case BALANCE -> DisplayGain.balance();
                });
  }
}
