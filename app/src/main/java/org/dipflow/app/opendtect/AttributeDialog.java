package org.dipflow.app.opendtect;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;

/**
 * The JSON that fills the host's dialog, and that comes back with the user's choices.
 *
 * <p>The host doubles every backslash and garbles bytes past ASCII, and then fails to parse its own
 * text. So no label or value that goes to it needs an escape.
 */
final class AttributeDialog {
  /** The outputs, in the order of a reply. */
  static final List<String> OUTPUTS = List.of("Signal", "Noise");

  // Variables are in lower case, so none can take this name or one of the host's.
  private static final String SPACING = "Trace spacing in m (0 for the survey bin)";
  private static final int MOST_STEPOUT = 999;
  private static final int LEAST_MARGIN = 64;

  /**
   * What the user chose.
   *
   * @param variables those that differ from the flow's
   * @param before the samples of the margin above a request, and {@code after} those below
   * @param spacing in metres; 0 for the survey's
   */
  record Choices(Map<String, Value> variables, int before, int after, double spacing) {}

  private record Field(String variable, JsonPrimitive value) {}

  private final Map<String, Field> fields = new LinkedHashMap<>();

  /** The dialog for a flow's variables. */
  AttributeDialog(Map<String, Value> variables) {
    variables.forEach(
        (name, value) -> {
          String label = plain(name);
          while (label.isEmpty() || fields.containsKey(label)) {
            label += "_";
          }
          fields.put(label, new Field(name, shown(value)));
        });
  }

  /** A number if the host's float holds it; else text, in which a value keeps its unit. */
  private static JsonPrimitive shown(Value value) {
    String text = value instanceof Value.Text word ? word.text() : yaml(value);
    if (text.matches("-?\\d{1,9}(\\.\\d{1,9})?")) {
      var number = new BigDecimal(text);
      if (number.compareTo(new BigDecimal(Float.toString(number.floatValue()))) == 0) {
        return new JsonPrimitive(number);
      }
    }
    return new JsonPrimitive(plain(text));
  }

  /** As {@link Value#toString}, but in single quotes. */
  private static String yaml(Value value) {
    return value.toString().replace("'", "''").replace("\\\"", "''").replace('"', '\'');
  }

  /** The nearest text that needs no escape. A value that comes back so is not used. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replace('\u03bc', 'u')
        .replace('"', '\'')
        .replace('\\', '/')
        .replaceAll("\\s", " ")
        .replaceAll("[^ -~]", "?");
  }

  /** The answer to {@code -g}, for steps of some reach. */
  String describe(Pipeline.Stepout reach) {
    var json = new JsonObject();
    json.add("Inputs", list(List.of("Input")));
    json.add("Output", list(OUTPUTS));
    int traces = WindowFilter.stepoutFor(reach.traces());
    if (traces > 0) {
      json.add("StepOut", pair(Math.min(MOST_STEPOUT, reach.lines()), traces));
    }
    // An event at the aliasing limit of its highest frequency moves one sample a trace.
    int margin = Math.max(LEAST_MARGIN, traces);
    json.add("ZSampMargin", pair(-margin, margin));
    json.addProperty("Parallel", false);
    fields.forEach((label, field) -> json.add(label, entry(field.value())));
    if (traces > 0) {
      json.add(SPACING, entry(new JsonPrimitive(0)));
    }
    return URLEncoder.encode(json.toString(), StandardCharsets.US_ASCII).replace("+", "%20");
  }

  private static JsonArray list(List<String> names) {
    var list = new JsonArray();
    names.forEach(list::add);
    return list;
  }

  private static JsonObject pair(int first, int second) {
    var pair = new JsonArray();
    pair.add(first);
    pair.add(second);
    var entry = new JsonObject();
    entry.add("Value", pair);
    return entry;
  }

  private static JsonObject entry(JsonPrimitive value) {
    var entry = new JsonObject();
    entry.addProperty("Type", value.isNumber() ? "Number" : "Text");
    entry.add("Value", value);
    return entry;
  }

  /** An argument without the quotes that the host puts around one with a space. */
  static String unquoted(String argument) {
    boolean quoted = argument.length() > 1 && argument.startsWith("\"") && argument.endsWith("\"");
    return quoted ? argument.substring(1, argument.length() - 1) : argument;
  }

  /** The choices in the argument of {@code -c}. */
  Choices read(String argument) {
    JsonObject json = parse(unquoted(argument.strip()));
    Map<String, Value> changed = new LinkedHashMap<>();
    fields.forEach(
        (label, field) ->
            valueOf(json, label)
                .map(value -> text(value, label))
                .filter(text -> !text.equals(text(field.value(), label)))
                .ifPresent(text -> changed.put(field.variable(), FlowFile.value(text, label))));
    JsonElement margin = valueOf(json, "ZSampMargin").orElse(pair(0, 0).get("Value"));
    if (!(margin instanceof JsonArray ends) || ends.size() != 2) {
      throw new UsageException("ZSampMargin must be a pair of numbers, not " + margin);
    }
    double spacing = valueOf(json, SPACING).map(value -> number(value, SPACING)).orElse(0.0);
    if (spacing < 0) {
      throw new UsageException("the trace spacing cannot be negative");
    }
    return new Choices(
        changed,
        -(int) number(ends.get(0), "ZSampMargin"),
        (int) number(ends.get(1), "ZSampMargin"),
        // An empty field is undefined.
        HostStream.isDefined((float) spacing) ? spacing : 0);
  }

  private static JsonObject parse(String argument) {
    // Releases before 6.6.8 send plain JSON. Later ones encode one backslash as two.
    List<String> readings =
        argument.startsWith("{")
            ? List.of(argument)
            : List.of(decode(argument.replace("%5C%5C", "%5C")), decode(argument));
    for (String reading : readings) {
      try {
        if (JsonParser.parseString(reading) instanceof JsonObject json) {
          return json;
        }
      } catch (JsonParseException e) {
        // The next reading may serve.
      }
    }
    throw new UsageException("the argument of -c is no JSON object, plain or percent-encoded");
  }

  /** What is no escape becomes a question mark: the survey's name may be garbled so. */
  private static String decode(String text) {
    return URLDecoder.decode(
        text.replaceAll("(?s)%(?!\\p{XDigit}{2}).{0,2}", "?").replace("+", "%2B"),
        StandardCharsets.UTF_8);
  }

  private static Optional<JsonElement> valueOf(JsonObject json, String label) {
    return json.get(label) instanceof JsonObject entry
        ? Optional.ofNullable(entry.get("Value"))
        : Optional.empty();
  }

  /** A number comes back as a float widened to a double, and loses those digits again. */
  private static String text(JsonElement value, String label) {
    if (!(value instanceof JsonPrimitive single)) {
      throw new UsageException("'" + label + "' must be a number or a text, not " + value);
    }
    if (!single.isNumber()) {
      return single.getAsString();
    }
    if (!HostStream.isDefined(single.getAsFloat())) {
      throw new UsageException("'" + label + "' is empty in the attribute's dialog; give a number");
    }
    return new BigDecimal(Float.toString(single.getAsFloat())).stripTrailingZeros().toPlainString();
  }

  private static double number(JsonElement value, String label) {
    if (value instanceof JsonPrimitive single && single.isNumber()) {
      return single.getAsDouble();
    }
    throw new UsageException("'" + label + "' must be a number, not " + value);
  }
}
