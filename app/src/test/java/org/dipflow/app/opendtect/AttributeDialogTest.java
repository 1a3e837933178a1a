package org.dipflow.app.opendtect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributeDialogTest {
  private final AttributeDialog taper = new AttributeDialog(Map.of("taper", Value.of("0.3")));

  @ParameterizedTest
  @ValueSource(strings = {"a\"},\"Parallel\":true", "C:\\tables\\", "%22 + ä\n\u2028", "\""})
  void textFromAFlowStaysText(String odd) {
    var dialog = new AttributeDialog(Map.of(odd, Value.of(odd)));
    String encoded = dialog.describe(new Pipeline.Stepout(0, 0));
    String text = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
    assertThat(text).as("what the host can hold").matches("[ -~]+").doesNotContain("\\");
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    assertThat(json.keySet()).hasSize(5);
    assertThat(json.get("Parallel").getAsBoolean()).isFalse();
    assertThat(dialog.read(encoded).variables()).as("the flow's own value stands").isEmpty();
  }

  @Test
  void aNumberLosesTheDigitsThatTheHostsFloatAdds() {
    assertThat(taper.read("{\"taper\":{\"Value\":0.30000001192092896}}").variables()).isEmpty();
    assertThat(
            taper
                .read("{\"taper\":{\"Value\":0.10000000149011612}}")
                .variables()
                .get("taper")
                .asText())
        .isEqualTo("0.1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "%7B%2",
        "{\"taper\":{\"Value\":1e30}}",
        "{\"ZSampMargin\":{\"Value\":[1]}}"
      })
  void refusesWhatIsNoChoice(String argument) {
    assertThatThrownBy(() -> taper.read(argument)).isInstanceOf(UsageException.class);
  }
}
