package org.dipflow.spi;

import java.util.Optional;
import org.dipflow.spi.param.Parameter;
import org.jspecify.annotations.Nullable;

/** A mistake in a flow or in arguments. The message names the cause and the remedy. Exit code 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final @Nullable String parameter;

  /** A mistake that belongs to no single parameter. */
  public UsageException(String message) {
    super(message);
    parameter = null;
  }

  /** A mistake in one parameter; the user is shown its name and line before the message. */
  public UsageException(Parameter<?> parameter, String message) {
    super(message);
    this.parameter = parameter.name();
  }

  /** The name of the parameter at fault. */
  public Optional<String> parameter() {
    return Optional.ofNullable(parameter);
  }
}
