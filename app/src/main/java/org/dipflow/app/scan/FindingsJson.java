package org.dipflow.app.scan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.app.waves.ApertureSample;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.WaveFindings;

/** Puts findings into maps and lists of plain values, in SI units and degrees. */
final class FindingsJson {
  private FindingsJson() {}

  static Map<String, Object> of(WaveFindings found) {
    ApertureSample sample = found.sample();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("gathersScanned", sample.gathers());
    all.put("geometry", sample.isArea() ? "area" : "line");
    all.put("stacked", sample.isStacked());
    if (sample.isMetric()) {
      all.put("spacing", rounded(sample.spacing()));
    }
    all.put("coherentShare", rounded(found.coherentShare()));
    all.put("flatShare", rounded(found.flatShare()));
    all.put("waves", found.waves().stream().map(wave -> wave(found, wave)).toList());
    return all;
  }

  private static Map<String, Object> wave(WaveFindings found, CoherentWave wave) {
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
    all.put("noise", Advice.removed(found).contains(wave));
    return all;
  }

  private static List<Double> pair(double first, double second) {
    return List.of(rounded(first), rounded(second));
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(4)).doubleValue();
  }
}
