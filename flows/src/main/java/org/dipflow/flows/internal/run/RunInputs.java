package org.dipflow.flows.internal.run;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.flows.internal.read.IndexedInput;
import org.dipflow.flows.internal.read.InputWatch;
import org.dipflow.flows.internal.read.JoinedDatasets;
import org.dipflow.flows.internal.read.PipeFeed;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;

/**
 * What a run reads, even through a redirection such as {@code < in.su}.
 *
 * @param files the data, the tables and the flow file, none of which may be written
 * @param watch over the data alone, since the rest is read whole before the run
 */
record RunInputs(List<Path> files, InputWatch watch) {
  /** What standard input is redirected from. Ask before reading, since its end closes it. */
  static RunInputs ofPipe(InputStream in) throws IOException {
    var redirected = new RunInputs(behind(in).stream().toList(), new InputWatch());
    for (Path file : redirected.files) {
      redirected.watch.add(file);
    }
    return redirected;
  }

  /** Adds all else that a run reads, and refuses an input that is empty or is standard output. */
  RunInputs with(CheckedFlow recipe, TraceFeed feed, OutputStream standardOutput)
      throws IOException {
    refuseEmpty(recipe, feed);
    List<Path> all = recipe.inputs(Stream.concat(files.stream(), feed.files().stream()).toList());
    if (recipe.readsPipe()) {
      for (Path file : feed.files()) {
        watch.add(file);
      }
    }
    Optional<Path> out =
        recipe.writes().stream().anyMatch(WriteStep::isPipe)
            ? behind(standardOutput)
            : Optional.empty();
    for (Path file : all) {
      if (out.isPresent() && Files.isSameFile(file, out.get())) {
        throw new UsageException(
            "standard output goes into " + file + ", which is an input; send it to another file");
      }
    }
    return new RunInputs(all, feed instanceof IndexedInput input ? input.dataset().watch() : watch);
  }

  private static void refuseEmpty(CheckedFlow recipe, TraceFeed feed) throws IOException {
    if (feed instanceof PipeFeed pipe && pipe.isEmpty()) {
      throw new DataException(
          "standard input is empty: it holds no traces; has the program that feeds it failed?");
    }
    if (feed instanceof IndexedInput input && input.dataset().size() == 0) {
      Path path = input.dataset().paths().get(0);
      // A file header may be worth a copy by itself, if that takes nothing's place.
      if (recipe.computes()
          || recipe.usesPipe()
          || Files.size(path) == 0
          || recipe.writes().stream().anyMatch(write -> Files.exists(write.path()))) {
        throw JoinedDatasets.noTraces(path);
      }
    }
  }

  private static Optional<Path> behind(InputStream in) throws IOException {
    boolean standard =
        in.equals(System.in)
            || (in instanceof FileInputStream file && file.getFD().equals(FileDescriptor.in));
    return standard ? regularFile("/dev/stdin") : Optional.empty();
  }

  private static Optional<Path> behind(OutputStream out) throws IOException {
    boolean standard =
        out.equals(System.out)
            || (out instanceof FileOutputStream file && file.getFD().equals(FileDescriptor.out));
    return standard ? regularFile("/dev/stdout") : Optional.empty();
  }

  private static Optional<Path> regularFile(String device) {
    try {
      return Optional.of(Path.of(device).toRealPath()).filter(Files::isRegularFile);
    } catch (IOException e) {
      // It is a pipe or a deleted file, or the system has no such name.
      return Optional.empty();
    }
  }
}
