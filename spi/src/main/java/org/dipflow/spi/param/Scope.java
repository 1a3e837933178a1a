package org.dipflow.spi.param;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;

/** The surroundings in which a value is parsed. */
public interface Scope {
  /** The path that a user's text names: relative to the flow file, or to the working directory. */
  Path resolve(String path);

  /**
   * Records a file that the value was read from. No output may replace it, and a resumed run checks
   * it.
   */
  void reads(Path file);

  /** Records a header key, which the data must have. */
  void needs(HeaderKey key);

  /**
   * Puts off a check until the data's time axis is known. The check throws a {@link
   * UsageException}.
   */
  void check(Consumer<TimeAxis> check);
}
