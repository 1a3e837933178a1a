package org.dipflow.flows.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Mends numbers such as 0,5 that YAML cuts at the comma inside braces and brackets, where no other
 * reading makes sense.
 */
final class DecimalCommas {
  private DecimalCommas() {}

  /** {@code {gap: 0,5 s}} and {@code {0,5 s: 1500}} both leave a key with no value. */
  static List<YamlNode.Entry> inMap(List<YamlNode.Entry> entries) {
    List<YamlNode.Entry> mended = new ArrayList<>();
    for (YamlNode.Entry entry : entries) {
      int last = mended.size() - 1;
      YamlNode.Entry before = last < 0 ? null : mended.get(last);
      if (before != null && before.value().isNull() && isCut(before.key(), entry.key())) {
        mended.set(last, new YamlNode.Entry(join(before.key(), entry.key()), entry.value()));
      } else if (before != null
          && entry.value().isNull()
          && before.value() instanceof YamlNode.Scalar value
          && isCut(value, entry.key())) {
        mended.set(last, new YamlNode.Entry(before.key(), join(value, entry.key())));
      } else {
        mended.add(entry);
      }
    }
    return mended;
  }

  /**
   * In {@code [0,5 s, 3 s]} the spaces tell the commas apart; {@code [0,35 Hz]} and {@code [1,2,
   * 3]} stay as they are.
   */
  static List<YamlNode> inList(List<YamlNode> items) {
    boolean spaced =
        IntStream.range(1, items.size())
            .anyMatch(
                i ->
                    items.get(i - 1) instanceof YamlNode.Scalar a
                        && items.get(i) instanceof YamlNode.Scalar b
                        && b.start() > a.end() + 1);
    List<YamlNode> mended = new ArrayList<>();
    for (YamlNode item : items) {
      int last = mended.size() - 1;
      if (spaced
          && last >= 0
          && mended.get(last) instanceof YamlNode.Scalar a
          && item instanceof YamlNode.Scalar b
          && isCut(a, b)
          && b.text().matches("\\d+ ?[\\p{L}/]+")) {
        mended.set(last, join(a, b));
      } else {
        mended.add(item);
      }
    }
    return mended;
  }

  private static boolean isCut(YamlNode.Scalar a, YamlNode.Scalar b) {
    return a.plain()
        && b.plain()
        && b.start() == a.end() + 1
        && a.text().matches("[+-]?\\d+")
        && b.text().matches("\\d.*");
  }

  private static YamlNode.Scalar join(YamlNode.Scalar a, YamlNode.Scalar b) {
    return new YamlNode.Scalar(a.line(), a.text() + "," + b.text(), true, a.start(), b.end());
  }
}
