package org.dipflow.app.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A design's figures as JSON, which has no infinity or NaN: those become null. */
final class DesignJson {
  private DesignJson() {}

  static String of(Map<String, Object> data) {
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(element(data));
  }

  private static JsonElement element(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    }
    if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    }
    if (value instanceof Map<?, ?> map) {
      // Sorted, because Map.of changes its order from run to run.
      Map<String, JsonElement> sorted = new TreeMap<>();
      map.forEach((key, each) -> sorted.put(key.toString(), element(each)));
      var object = new JsonObject();
      sorted.forEach(object::add);
      return object;
    }
    var array = new JsonArray();
    if (value instanceof Collection<?> items) {
      items.forEach(item -> array.add(element(item)));
    } else if (value.getClass().isArray()) {
      IntStream.range(0, Array.getLength(value))
          .forEach(i -> array.add(element(Array.get(value, i))));
    } else {
      return new JsonPrimitive(value.toString());
    }
    return array;
  }
}
