package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.dipflow.spi.Plugin;
import org.jspecify.annotations.NullMarked;

/** Builds the example plugin's sources against the SPI alone. */
public final class PluginJar {
  private static final Path SOURCES = Path.of("../example-plugin/src/main");

  private PluginJar() {}

  /** Makes the jar, after an edit of each source. */
  public static Path build(Path jar, Path scratch, UnaryOperator<String> edit) throws IOException {
    Path work = Files.createTempDirectory(scratch, "plugin");
    Path classes = Files.createDirectory(work.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                ApiPromises.home(Plugin.class)
                    + File.pathSeparator
                    + ApiPromises.home(NullMarked.class)));
    for (Path source : files(SOURCES.resolve("java"))) {
      arguments.add(
          Files.writeString(
                  work.resolve(source.getFileName()), edit.apply(Files.readString(source)))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    Files.createDirectories(jar.getParent());
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Path root : List.of(classes, SOURCES.resolve("resources"))) {
        for (Path file : files(root)) {
          out.putNextEntry(
              new JarEntry(root.relativize(file).toString().replace(File.separatorChar, '/')));
          Files.copy(file, out);
        }
      }
    }
    return jar;
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
