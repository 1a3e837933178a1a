package org.dipflow.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a release lets its users rely on: subjects, such as a method or a parameter, each with its
 * traits. A later release keeps every subject and every trait, and may add to both. A trait that
 * starts with {@code !} is a demand on the user, so it may go, but never come.
 *
 * <p>As text, a subject is a line: {@code subject | trait | trait}.
 */
final class Promises {
  private static final String BETWEEN = " | ";

  private final Map<String, Set<String>> subjects = new TreeMap<>();

  /** Writes the promises of the dipflow on the class path into a release's folder. */
  public static void main(String[] arguments) throws IOException {
    Path release = Path.of(arguments[0]);
    Files.writeString(release.resolve("api.txt"), ApiPromises.current().text());
    Files.writeString(release.resolve("steps.txt"), StepPromises.current().text());
    Files.writeString(release.resolve("flags.txt"), CommandPromises.current().text());
  }

  static Promises parse(String text) {
    var promises = new Promises();
    for (String line : text.lines().toList()) {
      List<String> words = List.of(line.split(" \\| ", -1));
      promises.about(words.get(0)).addAll(words.subList(1, words.size()));
    }
    return promises;
  }

  /** The traits of a subject, to add to. */
  Set<String> about(String subject) {
    return subjects.computeIfAbsent(subject, key -> new LinkedHashSet<>());
  }

  String text() {
    return subjects.entrySet().stream()
        .map(
            subject ->
                subject.getKey()
                    + subject.getValue().stream()
                        .map(trait -> BETWEEN + trait)
                        .collect(Collectors.joining())
                    + "\n")
        .collect(Collectors.joining());
  }

  /** Each way in which a later release fails these promises, as a sentence. */
  List<String> brokenBy(Promises later) {
    List<String> breaks = new ArrayList<>();
    subjects.forEach(
        (subject, traits) -> {
          Set<String> now = later.subjects.get(subject);
          if (now == null) {
            breaks.add(subject + " is gone");
            return;
          }
          traits.stream()
              .filter(trait -> !trait.startsWith("!") && !now.contains(trait))
              .forEach(trait -> breaks.add(subject + " has lost: " + trait));
          now.stream()
              .filter(trait -> trait.startsWith("!") && !traits.contains(trait))
              .forEach(trait -> breaks.add(subject + " now demands: " + trait.substring(1)));
        });
    return breaks;
  }
}
