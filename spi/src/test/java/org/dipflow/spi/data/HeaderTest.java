package org.dipflow.spi.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class HeaderTest {
  // Some share a position, and the custom ones have none.
  private static final List<String> NAMES =
      List.of("cdp", "21:int32", "21:int16", "offset", "delrt", "tracl", "mine", "other");

  @Test
  void changesBehaveAsAMapSortedByPosition() {
    var random = new Random(1);
    for (int draw = 0; draw < 200; draw++) {
      Map<HeaderKey, Double> expected =
          new TreeMap<>(
              Comparator.comparingInt(HeaderKey::position).thenComparing(HeaderKey::name));
      Header header = Header.of((stored, key) -> -1, new byte[0]);
      for (int step = random.nextInt(5); step > 0; step--) {
        Map<HeaderKey, Double> values = new HashMap<>();
        random
            .ints(random.nextInt(4), 0, NAMES.size())
            .forEach(i -> values.put(HeaderKey.parse(NAMES.get(i)), random.nextDouble()));
        Header earlier = header;
        header = header.with(values);
        assertThat(earlier.changes()).containsExactlyEntriesOf(expected);
        expected.putAll(values);
      }
      assertThat(header.changes()).containsExactlyEntriesOf(expected).hasSameHashCodeAs(expected);
      for (HeaderKey key : NAMES.stream().map(HeaderKey::parse).toList()) {
        assertThat(header.get(key)).isEqualTo(expected.getOrDefault(key, -1.0));
        assertThat(header.changes().get(key)).isEqualTo(expected.get(key));
      }
    }
  }

  @Test
  void changesCannotBeWrittenInto() {
    Map<HeaderKey, Double> changes = Header.EMPTY.with(HeaderKey.CDP, 1).changes();
    assertThatThrownBy(() -> changes.put(HeaderKey.SX, 2.0))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(changes::clear).isInstanceOf(UnsupportedOperationException.class);
  }
}
