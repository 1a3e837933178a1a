package org.dipflow.flows.internal.read;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;

/** A path as the user wrote it: a dataset, a pattern, or a pipe. */
public record InputPath(Path path, boolean isPipe) {
  /** The most files that one pattern may match. */
  static final int MAX_FILES = 100_000;

  /** Parses a place. */
  public static final Type<InputPath> TYPE =
      Type.of(
          "path",
          Types.path().schema(),
          (value, scope) -> {
            if (value.asText().isBlank()) {
              throw new UsageException("the path is empty");
            }
            return new InputPath(
                scope.resolve(value.asText()), value.asText().equals(ReadStep.PIPE));
          });

  /** The datasets meant, with shot2 before shot10. A name that exists is never a pattern. */
  List<Path> expand() throws IOException {
    List<Path> found = List.of(Objects.requireNonNullElse(path.getRoot(), Path.of("")));
    for (Path name : path) {
      List<Path> next = new ArrayList<>();
      for (Path folder : found) {
        if (Files.exists(folder.resolve(name))) {
          next.add(folder.resolve(name));
        } else if (Files.isDirectory(folder)) {
          next.addAll(matches(folder, name.toString()));
        }
      }
      if (next.size() > MAX_FILES) {
        throw new UsageException(path + " matches more than the limit of " + MAX_FILES + " files");
      }
      found = next;
    }
    if (found.isEmpty()) {
      throw new NoSuchFileException(path.toString());
    }
    return found;
  }

  private static List<Path> matches(Path folder, String pattern) throws IOException {
    List<Path> matches = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, pattern)) {
      for (Path entry : entries) {
        if (!String.valueOf(entry.getFileName()).startsWith(".") || pattern.startsWith(".")) {
          matches.add(entry);
        }
      }
    } catch (PatternSyntaxException e) {
      return List.of();
    }
    Map<Path, String> padded = new HashMap<>();
    Pattern digits = Pattern.compile("\\d{1,18}");
    matches.forEach(
        match ->
            padded.put(
                match,
                digits
                    .matcher(match.toString())
                    .replaceAll(
                        number -> "0".repeat(18 - number.group().length()) + number.group())));
    matches.sort(
        Comparator.<Path, String>comparing(padded::get).thenComparing(Comparator.naturalOrder()));
    return matches;
  }
}
