package org.dipflow.spi.param;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;

/** The parsed parameters of one step. */
public final class Settings {
  private final Map<Parameter<?>, Object> parsed = new HashMap<>();
  private final Map<String, Value> written = new LinkedHashMap<>();
  private final Set<String> given = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Consumer<Layout>> checks = new ArrayList<>();

  private Settings() {}

  /**
   * Parses plain values as {@link Value#of} takes them, with paths relative to the working
   * directory.
   */
  public static Settings of(List<Parameter<?>> declared, Map<String, ?> values) {
    return of(declared, values, Path::of);
  }

  /**
   * Parses values, with a rule for paths.
   *
   * @throws UsageException for the first value that is unknown, missing or wrong
   */
  public static Settings of(
      List<Parameter<?>> declared, Map<String, ?> values, Function<String, Path> paths) {
    List<String> names = declared.stream().map(Parameter::name).toList();
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        throw new UsageException(Names.unknown("parameter", name, names));
      }
    }
    var settings = new Settings();
    settings.given.addAll(values.keySet());
    for (Parameter<?> parameter : declared) {
      Object plain = values.get(parameter.name());
      Optional<Value> value = plain == null ? parameter.fallback() : Optional.of(Value.of(plain));
      if (value.isPresent()) {
        settings.parse(parameter, value.get(), paths);
      } else if (parameter.isRequired()) {
        throw new UsageException(
            parameter,
            "must be given (" + parameter.type().description() + "). " + parameter.help());
      }
    }
    return settings;
  }

  private void parse(Parameter<?> parameter, Value value, Function<String, Path> paths) {
    Scope scope =
        new Scope() {
          @Override
          public Path resolve(String path) {
            try {
              return paths.apply(path);
            } catch (InvalidPathException e) {
              throw new UsageException("'" + path + "' is no path: " + e.getReason());
            }
          }

          @Override
          public void reads(Path file) {
            files.add(file);
          }

          @Override
          public void needs(HeaderKey key) {
            checks.add(layout -> blame(parameter, () -> require(key, layout)));
          }

          @Override
          public void check(Consumer<TimeAxis> check) {
            checks.add(layout -> blame(parameter, () -> check.accept(layout.time())));
          }
        };
    written.put(parameter.name(), value);
    blame(parameter, () -> parsed.put(parameter, parameter.type().parse(value, scope)));
  }

  private static void require(HeaderKey key, Layout layout) {
    if (key.isCustom() && !layout.customKeys().contains(key)) {
      List<String> known =
          Stream.concat(HeaderKey.standard().stream(), layout.customKeys().stream())
              .flatMap(each -> Stream.concat(Stream.of(each.name()), each.aliases().stream()))
              .toList();
      throw new UsageException(
          Names.unknown("header key", key.name().toLowerCase(Locale.ROOT), known));
    }
  }

  private static void blame(Parameter<?> parameter, Runnable action) {
    try {
      action.run();
    } catch (UsageException e) {
      throw new UsageException(parameter, String.valueOf(e.getMessage()));
    }
  }

  /** The value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new IllegalArgumentException(parameter.name() + " has no value"));
  }

  /** The value of a parameter, if it has one. */
  @SuppressWarnings("unchecked") // Each value was parsed by its own parameter's type.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) parsed.get(parameter));
  }

  /** Whether the user gave a parameter. */
  public boolean isGiven(Parameter<?> parameter) {
    return given.contains(parameter.name());
  }

  /** Every value as written, defaults included. */
  public Map<String, Value> values() {
    return Collections.unmodifiableMap(written);
  }

  /** The files that values were read from. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /**
   * Runs the checks that need the data. The executor does so before it prepares a step.
   *
   * @throws UsageException if a bare number is absurd for the data, or a header key is unknown
   */
  public void verify(Layout layout) {
    checks.forEach(check -> check.accept(layout));
  }
}
