package org.dipflow.app.manual;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.spi.param.Parameter;

/** The JSON Schema of flow files. */
public final class FlowSchema {
  // Any value may be a variable, which is text until the flow runs.
  private static final Map<String, Object> VARIABLE = Map.of("$ref", "#/definitions/variable");

  private FlowSchema() {}

  /** The schema for these steps. */
  public static String json(List<StepPage> pages) {
    Map<String, Object> steps = new LinkedHashMap<>();
    pages.forEach(page -> steps.put(page.name(), step(page)));
    List<String> bare =
        pages.stream().filter(page -> required(page).isEmpty()).map(StepPage::name).toList();
    Map<String, Object> step =
        object(
            "type",
            "object",
            "minProperties",
            1,
            "maxProperties",
            1,
            "additionalProperties",
            false,
            "properties",
            steps);
    Map<String, Object> sections =
        object(
            "vars",
                object(
                    "type",
                    List.of("object", "null"),
                    "description",
                    "Defaults for ${name}; name=value on the command line overrides them."),
            "report",
                object(
                    "type",
                    "string",
                    "description",
                    "Where to write a page that shows what each filter did."),
            "steps",
                object(
                    "type",
                    "array",
                    "minItems",
                    1,
                    "maxItems",
                    FlowFile.MAX_STEPS,
                    "items",
                    Map.of("anyOf", List.of(step, Map.of("enum", bare)))));
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create()
        .toJson(
            object(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "title",
                "dipflow flow",
                "type",
                "object",
                "required",
                List.of("steps"),
                "additionalProperties",
                false,
                "properties",
                sections,
                "definitions",
                Map.of("variable", object("type", "string", "pattern", "\\$\\{.+\\}"))));
  }

  private static List<String> required(StepPage page) {
    return page.parameters().stream().filter(Parameter::isRequired).map(Parameter::name).toList();
  }

  private static Map<String, Object> step(StepPage page) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (Parameter<?> parameter : page.accepted()) {
      Map<String, Object> schema =
          object(
              "description",
              parameter.help() + " (" + parameter.type().description() + ")",
              "anyOf",
              List.of(parameter.type().schema(), VARIABLE));
      parameter.fallback().ifPresent(value -> schema.put("default", value.toString()));
      parameters.put(parameter.name(), schema);
    }
    // Beside the map of parameters, a step takes a lone value for its first one, or nothing.
    List<String> types =
        required(page).isEmpty()
            ? List.of("object", "string", "number", "array", "null")
            : List.of("object", "string", "number", "array");
    return object(
        "description",
        page.info().summary(),
        "type",
        types,
        "required",
        required(page),
        "additionalProperties",
        false,
        "properties",
        parameters);
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return object;
  }
}
