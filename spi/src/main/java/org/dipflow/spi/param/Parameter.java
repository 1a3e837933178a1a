package org.dipflow.spi.param;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's one declaration. Keep it in a constant, and fetch its value from {@link Settings}.
 */
public final class Parameter<T> {
  private final String name;
  private final Type<T> type;
  private final String help;
  private final @Nullable Value fallback;
  private final boolean required;

  private Parameter(
      String name, Type<T> type, String help, @Nullable Value fallback, boolean required) {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "a parameter's name is lower case with hyphens, not " + name);
    }
    this.name = name;
    this.type = type;
    this.help = help;
    this.fallback = fallback;
    this.required = required;
  }

  /** A parameter that the user must give. */
  public static <T> Parameter<T> required(String name, Type<T> type, String help) {
    return new Parameter<>(name, type, help, null, true);
  }

  /** A parameter that may be absent. The help says what happens then. */
  public static <T> Parameter<T> optional(String name, Type<T> type, String help) {
    return new Parameter<>(name, type, help, null, false);
  }

  /** A parameter with a default, written as a user would: {@code "500 ms"}, {@code 3} or a list. */
  public static <T> Parameter<T> withDefault(
      String name, Type<T> type, Object fallback, String help) {
    return new Parameter<>(name, type, help, Value.of(fallback), false);
  }

  /** The name in a flow file. */
  public String name() {
    return name;
  }

  /** What it accepts. */
  public Type<T> type() {
    return type;
  }

  /** One line of help. */
  public String help() {
    return help;
  }

  /** The default. */
  public Optional<Value> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Whether the user must give it. */
  public boolean isRequired() {
    return required;
  }
}
