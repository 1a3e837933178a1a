package org.dipflow.spi.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** A file format. */
public interface Format {
  /** The name that the {@code format} parameter takes, in lower case. */
  String name();

  /** The endings of file names, in lower case and without the dot. */
  List<String> extensions();

  /** Overrides that {@code read} accepts. Formats may share a parameter, and none is required. */
  default List<Parameter<?>> readParameters() {
    return List.of();
  }

  /** Options that {@code write} accepts, likewise. */
  default List<Parameter<?>> writeParameters() {
    return List.of();
  }

  /**
   * How surely the content is in this format, from 0 (not) to 1. A damaged dataset should still
   * score, so that {@link #open} can say what is wrong with it.
   */
  double recognise(Path path) throws IOException;

  /**
   * Opens a dataset, and tells the log of every guess.
   *
   * @throws DataException if it cannot be read
   */
  Dataset open(Path path, Settings settings, Log log) throws IOException;

  /** Whether a pipe that starts with these bytes is in this format. If none says so, it is SU. */
  default boolean startsPipe(byte[] start) {
    return false;
  }

  /**
   * What a dataset's headers state, unchecked.
   *
   * @param facts labels and values, in the order to show them
   * @param text the lines of its text header
   */
  record Glimpse(Map<String, String> facts, List<String> text) {}

  /** All that {@code dipflow info} can show of a dataset that {@link #open} refuses. */
  default Glimpse glimpse(Path path) throws IOException {
    return new Glimpse(Map.of(), List.of());
  }

  /**
   * Starts reading a pipe.
   *
   * @throws UsageException if the format cannot be piped
   */
  default TraceStream stream(InputStream in, Settings settings, Log log) throws IOException {
    throw new UsageException(name() + " cannot be read from a pipe");
  }

  /**
   * Plans an output. It touches no file.
   *
   * @param name the output's final file name
   * @throws UsageException if the format cannot hold such data
   */
  Encoder encoder(String name, Layout layout, Settings settings, Log log);

  /**
   * As {@link #encoder}, for a format that must know where the output will lie.
   *
   * @param file the output's final path; null for a pipe
   */
  default Encoder encoderTo(@Nullable Path file, Layout layout, Settings settings, Log log) {
    return encoder(file == null ? "-" : String.valueOf(file.getFileName()), layout, settings, log);
  }

  /**
   * Endings that, added to an output's path, name further files of it. A sink writes those that it
   * needs beside the path that it is given; any other file that it leaves there is scratch.
   */
  default List<String> companions() {
    return List.of();
  }

  /**
   * Whether the encoder must have whole gathers and know {@link Layout#largestGather}. Where a flow
   * cannot tell that beforehand, as on a pipe, the executor first collects the traces on disk.
   */
  default boolean needsWholeGathers() {
    return false;
  }

  /** Whether {@code --force} may delete what is at this path. */
  default boolean mayReplace(Path path) throws IOException {
    return Files.isRegularFile(path);
  }
}
