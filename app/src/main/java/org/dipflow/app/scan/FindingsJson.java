package org.dipflow.app.scan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dipflow.app.audit.Diagnosis;
import org.dipflow.app.sample.Rounding;
import org.dipflow.app.velocity.VelocityReport;
import org.dipflow.app.waves.ApertureSample;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.NoiseCone;
import org.dipflow.app.waves.WaveFindings;

/** Puts findings into maps and lists of plain values, in SI units and degrees. */
final class FindingsJson {
  private FindingsJson() {}

  static Map<String, Object> of(Diagnosis diagnosis) {
    WaveFindings found = diagnosis.waves();
    ApertureSample sample = found.sample();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("gathersScanned", sample.gathers());
    all.put("kind", diagnosis.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    all.put("geometry", sample.isArea() ? "area" : "line");
    all.put("stacked", sample.isStacked());
    if (sample.isMetric()) {
      all.put("spacing", rounded(sample.spacing()));
    }
    all.put("coherentShare", rounded(found.coherentShare()));
    all.put("flatShare", rounded(found.flatShare()));
    all.put("waves", found.waves().stream().map(wave -> wave(diagnosis, wave)).toList());
    diagnosis.cone().ifPresent(cone -> all.put("cone", cone(cone)));
    diagnosis
        .velocities()
        .ifPresent(picks -> all.put("velocities", new VelocityReport(picks).values()));
    return all;
  }

  private static Map<String, Object> cone(NoiseCone cone) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("velocityRange", pair(cone.slowest(), cone.fastest()));
    all.put("band", pair(0, cone.frequency()));
    all.put("excess", rounded(cone.excess()));
    return all;
  }

  private static Map<String, Object> wave(Diagnosis diagnosis, CoherentWave wave) {
    WaveFindings found = diagnosis.waves();
    boolean metric = found.sample().isMetric();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put(metric ? "velocity" : "dip", rounded(metric ? 1 / wave.slowness() : wave.slowness()));
    all.put(
        metric ? "velocityRange" : "dipRange",
        metric
            ? pair(1 / wave.greatestSlowness(), 1 / wave.leastSlowness())
            : pair(wave.leastSlowness(), wave.greatestSlowness()));
    all.put("band", pair(wave.lowFrequency(), wave.highFrequency()));
    all.put("aliasFrequency", rounded(wave.aliasFrequency()));
    all.put("aliased", wave.isAliased());
    all.put("share", rounded(wave.share()));
    if (found.radial() || !found.sample().isArea()) {
      all.put(found.radial() ? "outgoingShare" : "positiveShare", rounded(wave.forward()));
    }
    if (found.sample().isArea()) {
      all.put(
          metric ? "backAzimuths" : "gridDips",
          wave.directions().stream()
              .map(each -> metric ? (Object) rounded(each.backAzimuth()) : pair(each.x(), each.y()))
              .toList());
    }
    all.put("noise", diagnosis.noise().contains(wave));
    return all;
  }

  private static List<Double> pair(double first, double second) {
    return List.of(rounded(first), rounded(second));
  }

  private static double rounded(double value) {
    return Rounding.digits(value, 4);
  }
}
