package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.waves.ApertureSample;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.WaveFindings;
import org.dipflow.spi.param.Dimension;

/** Puts findings into words. */
final class FindingsProse {
  private final WaveFindings found;
  private final ApertureSample sample;

  FindingsProse(WaveFindings found) {
    this.found = found;
    this.sample = found.sample();
  }

  /** The measurements, as lines with a label each. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(row("geometry", geometry()));
    lines.add(
        row(
            "energy",
            "%s coherent; %s has no measurable dip"
                .formatted(percent(found.coherentShare()), percent(found.flatShare()))));
    if (found.waves().isEmpty()) {
      lines.add(
          row(
              "dominant wave",
              "none: no dipping wave has " + percent(CoherentWave.LEAST_SHARE) + " of the energy"));
      return lines;
    }
    CoherentWave first = found.waves().get(0);
    lines.add(row(found.isDominatedByDip() ? "dominant wave" : "clearest dip", velocities(first)));
    lines.add(row("  band", band(first)));
    lines.add(row("  aliasing", aliasing(first)));
    lines.add(row("  direction", direction(first)));
    found.waves().stream()
        .skip(1)
        .forEach(wave -> lines.add(row("also", velocities(wave) + ", " + band(wave))));
    return lines;
  }

  static String row(String label, String text) {
    return String.format(Locale.ROOT, "%-15s%s", label, text);
  }

  /** Breaks text at spaces into lines of about 80 characters. */
  static List<String> wrap(String text) {
    return Pattern.compile("\\S.{0,78}(?= |$)|\\S+")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private String geometry() {
    String shape =
        (sample.isStacked() ? "a stacked " : sample.isArea() ? "an " : "a ")
            + (sample.isArea() ? "area" : "line");
    return sample.isMetric()
        ? shape
            + ", traces "
            + (sample.isEven() ? "" : "about ")
            + Rounding.quantity(Dimension.LENGTH, sample.spacing())
            + " apart"
        : shape + " with no spacing in the headers (--spacing gives velocities)";
  }

  private String velocities(CoherentWave wave) {
    double from = sample.isMetric() ? wave.greatestSlowness() : wave.leastSlowness();
    double to = sample.isMetric() ? wave.leastSlowness() : wave.greatestSlowness();
    return "%s (%s to %s), %s of the energy"
        .formatted(
            found.format(wave.slowness()),
            found.format(from),
            found.format(to),
            percent(wave.share()));
  }

  private static String band(CoherentWave wave) {
    return hertz(wave.lowFrequency()) + " to " + hertz(wave.highFrequency());
  }

  private static String aliasing(CoherentWave wave) {
    return wave.isAliased()
        ? "aliased above " + hertz(wave.aliasFrequency())
        : "none; it would begin at " + hertz(wave.aliasFrequency());
  }

  private String direction(CoherentWave wave) {
    if (sample.isArea() && !found.radial()) {
      return sample.isMetric() ? azimuths(wave) : gridDips(wave);
    }
    String forward = found.radial() ? "away from the source" : "towards later traces of the line";
    String backward = found.radial() ? "towards the source" : "towards earlier traces of the line";
    String sense =
        wave.goesForward()
            ? forward
            : wave.goesBack() ? backward : "both ways, " + percent(wave.forward()) + " " + forward;
    return wave.directions().isEmpty()
        ? sense
        : sense + "; in the middle of the area, " + azimuths(wave);
  }

  private static String azimuths(CoherentWave wave) {
    return wave.directions().stream()
        .map(each -> Math.round(each.backAzimuth()) % 360 + " deg")
        .collect(Collectors.joining(", ", "from back-azimuth ", " (clockwise from north)"));
  }

  private static String gridDips(CoherentWave wave) {
    return wave.directions().stream()
        .map(
            each ->
                "%s along xline and %s along iline"
                    .formatted(
                        Rounding.quantity(Dimension.DIP, each.x()),
                        Rounding.quantity(Dimension.DIP, each.y())))
        .collect(Collectors.joining("; "));
  }

  private static String hertz(double frequency) {
    return Rounding.quantity(Dimension.FREQUENCY, frequency);
  }

  private static String percent(double fraction) {
    return Math.round(100 * fraction) + "%";
  }
}
