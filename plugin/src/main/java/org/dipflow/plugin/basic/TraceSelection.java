package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Scope;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** Picks traces by their headers: those that meet every condition of one of the alternatives. */
final class TraceSelection implements Predicate<Header> {
  /** The paragraph of the manual for the steps that pick traces. */
  static final String HELP =
      """
      A condition is a value, a list such as [3, 5, 10..20], a range such as 100..500 ft, 40.. or \
      1..99 step 2, or a bound such as "< 300". Ranges include both ends. Write not -100..100 or \
      {not: [3, 5]} to leave values out. The key may be an expression as in set-header, such as \
      abs(offset). A trace must meet the conditions on all keys; give a list of such maps if \
      meeting one of them is enough.""";

  static final Type<TraceSelection> TYPE =
      Type.of(
          "{header key: values, ...}, or a list of them",
          Map.of("type", List.of("object", "array", "string")),
          TraceSelection::new);

  private final List<List<Predicate<Header>>> alternatives = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  private TraceSelection(Value value, Scope scope) {
    List<Value> maps =
        value instanceof Value.Items list && !list.items().isEmpty()
            ? list.items()
            : List.of(value);
    for (Value each : maps) {
      if (!(each instanceof Value.Entries map) || map.entries().isEmpty()) {
        throw new UsageException("expected conditions such as {fldr: [3, 5, 10..20]}, not " + each);
      }
      alternatives.add(
          map.entries().entrySet().stream()
              .map(entry -> test(entry.getKey(), entry.getValue(), scope))
              .toList());
    }
  }

  private Predicate<Header> test(String name, Value values, Scope scope) {
    if (name.matches(".*([(*/%+]|\\s-).*")) {
      ExpressionParser.Parsed parsed = ExpressionParser.parse(name, scope);
      if (parsed.usesPlace()) {
        throw new UsageException(
            "index and count serve only set-header; number the traces there first");
      }
      var condition = new HeaderCondition(values, text -> constant(text, scope));
      return header -> condition.test(parsed.expression().at(header, 0, 1));
    }
    HeaderKey key = Types.headerKey().parse(new Value.Text(name), scope);
    var condition = new HeaderCondition(values, text -> HeaderValues.parse(key, text, scope));
    if (condition.isPair() && key.quantity() != HeaderKey.Quantity.NUMBER) {
      doubts.add(name + ": " + values + " means just these two values; write a range as from..to");
    }
    return header -> condition.test(header.get(key));
  }

  private static double constant(String text, Scope scope) {
    ExpressionParser.Parsed parsed = ExpressionParser.parse(text, scope);
    if (parsed.usesHeader() || parsed.usesPlace()) {
      throw new UsageException("expected a number, not '" + text + "'");
    }
    return parsed.expression().at(Header.EMPTY, 0, 1);
  }

  /** Warns of what may not mean what the user thinks. */
  void review(Log log) {
    doubts.forEach(log::warn);
  }

  @Override
  public boolean test(Header header) {
    return alternatives.stream().anyMatch(all -> all.stream().allMatch(each -> each.test(header)));
  }
}
