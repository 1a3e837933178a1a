package org.dipflow.spi.param;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dipflow.spi.UsageException;

/** What a parameter accepts. {@link Types} has the usual ones. */
public final class Type<T> {
  private final String description;
  private final Map<String, Object> schema;
  private final BiFunction<Value, Scope, T> parser;

  private Type(String description, Map<String, Object> schema, BiFunction<Value, Scope, T> parser) {
    this.description = description;
    this.schema = schema;
    this.parser = parser;
  }

  /**
   * A new type.
   *
   * @param description a few words for the manual
   * @param schema its JSON Schema; empty to accept anything
   * @param parser throws a {@link UsageException} for a wrong value
   */
  public static <T> Type<T> of(
      String description, Map<String, Object> schema, BiFunction<Value, Scope, T> parser) {
    return new Type<>(description, Collections.unmodifiableMap(new TreeMap<>(schema)), parser);
  }

  /** Parses a value, or throws a {@link UsageException}. */
  public T parse(Value value, Scope scope) {
    return parser.apply(value, scope);
  }

  /** A few words for the manual, with the unit and range. */
  public String description() {
    return description;
  }

  /** The JSON Schema. */
  public Map<String, Object> schema() {
    return schema;
  }

  /** This type, narrowed by a rule that reads after "must be", such as "above 0". */
  public Type<T> where(String rule, Predicate<T> holds) {
    return of(
        described(rule),
        schema,
        (value, scope) -> {
          T parsed = parse(value, scope);
          if (!holds.test(parsed)) {
            throw new UsageException("must be " + rule + ", not " + value);
          }
          return parsed;
        });
  }

  /** The description with a rule, and without a limit at 0 that the rule implies. */
  private String described(String rule) {
    boolean positive = rule.matches("(finite and |a dip )?above 0( and .*)?|from (0\\.0*)?[1-9].*");
    return (positive
            ? description.replaceFirst(", (above 0|from 0|not negative)$", "")
            : description)
        + ", "
        + rule;
  }

  /** This type, converted after parsing. */
  public <U> Type<U> map(Function<T, U> convert) {
    return of(description, schema, (value, scope) -> convert.apply(parse(value, scope)));
  }
}
