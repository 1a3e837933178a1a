package org.dipflow.app.info;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dipflow.spi.Log;

/** Keeps what the reader and the checks have to say. */
public final class CollectedMessages implements Log {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
