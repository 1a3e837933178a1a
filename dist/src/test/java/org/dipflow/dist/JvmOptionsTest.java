package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JVM says nothing when a flag names a method that a rename has taken away. */
class JvmOptionsTest {
  @Test
  void everyMethodThatAFlagNamesExists() throws IOException {
    List<String> named =
        Files.readAllLines(Path.of("src/main/bin/jvm.options")).stream()
            .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(","))
            .map(line -> line.split(",", -1)[1])
            .toList();
    List<String> methods =
        new ClassFileImporter()
            .importPackages("org.dipflow").stream()
                .flatMap(type -> type.getMethods().stream())
                .map(method -> method.getOwner().getName() + "::" + method.getName())
                .toList();
    assertThat(named).isNotEmpty();
    for (String name : named) {
      var pattern = Pattern.compile(Pattern.quote(name).replace("*", "\\E.*\\Q"));
      assertThat(methods.stream().anyMatch(pattern.asMatchPredicate())).as(name).isTrue();
    }
  }
}
