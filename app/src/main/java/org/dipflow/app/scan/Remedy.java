package org.dipflow.app.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.spi.param.Value;

/**
 * A filter that may suit the data, with its parameters.
 *
 * @param aim what it is set to remove, in a few words
 * @param reason why this filter, in a sentence
 * @param fallback whether it is to be tried only if the one before it harms
 */
record Remedy(
    String step, String aim, String reason, List<Remedy.Setting> settings, boolean fallback) {
  /** A parameter, and a hint for whoever tunes it. */
  record Setting(String name, Value value, String hint) {}

  /** A filter with no parameters yet. */
  Remedy(String step, String aim, String reason) {
    this(step, aim, reason, List.of(), false);
  }

  /** The same with one more parameter, whose value is text, a list or a {@link Value}. */
  Remedy with(String name, Object value, String hint) {
    List<Setting> more = new ArrayList<>(settings);
    more.add(new Setting(name, Value.of(value), hint));
    return new Remedy(step, aim, reason, more, fallback);
  }

  Remedy asFallback() {
    return new Remedy(step, aim, reason, settings, true);
  }

  /** A fallback whose aim is told apart by some more words. */
  Remedy asFallback(String more) {
    return new Remedy(step, aim + ", " + more, reason, settings, true);
  }

  StepSpec spec() {
    Map<String, Value> values = new LinkedHashMap<>();
    settings.forEach(setting -> values.put(setting.name, setting.value));
    return StepSpec.typed(step, values);
  }

  /** Words such as "ground-roll against 300 m/s to 900 m/s". */
  String describe() {
    return step + " against " + aim;
  }
}
