package org.dipflow.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DesignJsonTest {
  @Test
  void numbersThatJsonLacksBecomeNull() {
    String json =
        DesignJson.of(
            Map.of(
                "b",
                new float[][] {{0.1f, Float.NaN}},
                "a",
                List.of(Map.of("x", Double.NEGATIVE_INFINITY), true, "<", 3)));
    assertThat(JsonParser.parseString(json).toString())
        .isEqualTo("{\"a\":[{\"x\":null},true,\"<\",3],\"b\":[[0.1,null]]}");
  }
}
