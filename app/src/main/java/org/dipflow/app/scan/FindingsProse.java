package org.dipflow.app.scan;

import static org.dipflow.app.sample.Rounding.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dipflow.app.audit.Diagnosis;
import org.dipflow.app.sample.LabelledRows;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.velocity.VelocityReport;
import org.dipflow.app.waves.ApertureSample;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.NoiseCone;
import org.dipflow.app.waves.WaveFindings;
import org.dipflow.spi.param.Dimension;

/** Puts findings into words. */
final class FindingsProse {
  private final WaveFindings found;
  private final ApertureSample sample;
  private final List<String> lines = new ArrayList<>();

  private FindingsProse(Diagnosis diagnosis) {
    found = diagnosis.waves();
    sample = found.sample();
  }

  /** The measurements, as lines with a label each. */
  static List<String> of(Diagnosis diagnosis) {
    var prose = new FindingsProse(diagnosis);
    prose.row("scanned", diagnosis.sample().describe());
    prose.row("kind", diagnosis.kind().words());
    prose.row("geometry", prose.geometry());
    diagnosis.velocities().ifPresent(prose::reflections);
    prose.waves();
    diagnosis.cone().ifPresent(prose::cone);
    return prose.lines;
  }

  private void row(String label, String text) {
    lines.addAll(LabelledRows.of(label, text));
  }

  private void reflections(VelocityAnalysis velocities) {
    row("reflections", new VelocityReport(velocities).summary());
    if (velocities.hasMultiples()) {
      row("multiples", percent(velocities.multipleShare()) + " of the semblance peaks");
    }
  }

  private void waves() {
    row(
        "energy",
        "%s coherent; %s has no measurable dip"
            .formatted(percent(found.coherentShare()), percent(found.flatShare())));
    if (found.waves().isEmpty()) {
      row(
          "dominant wave",
          "none: no dipping wave has " + percent(CoherentWave.LEAST_SHARE) + " of the energy");
      return;
    }
    CoherentWave first = found.waves().get(0);
    row(found.isDominatedByDip() ? "dominant wave" : "clearest dip", velocities(first));
    row("  band", band(first));
    row("  aliasing", aliasing(first));
    row("  direction", direction(first));
    found.waves().stream()
        .skip(1)
        .forEach(wave -> row("also", velocities(wave) + ", " + band(wave)));
  }

  private void cone(NoiseCone cone) {
    row(
        "noise cone",
        "%s to %s, up to %s times as loud as the other traces below %s"
            .formatted(
                found.format(1 / cone.slowest()),
                found.format(1 / cone.fastest()),
                Math.round(cone.excess()),
                hertz(cone.frequency())));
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
}
