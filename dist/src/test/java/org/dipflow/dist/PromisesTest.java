package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each check of {@link ReleaseTest} finds the breaks of its kind, and lets additions pass. */
class PromisesTest {
  private enum Before {
    FAST,
    SLOW
  }

  private enum After {
    FAST,
    EXACT
  }

  @TempDir Path folder;

  private static List<String> breaks(Promises before, Promises after) {
    return Promises.parse(before.text()).brokenBy(after);
  }

  private Promises api(String members) throws IOException {
    Path classes = Files.createTempDirectory(folder, "api");
    Path source = Files.writeString(classes.resolve("A.java"), "public class A {" + members + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "" + source))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return ApiPromises.of(ApiPromises.load(classes, loader));
    }
  }

  @Test
  void ofClasses() throws IOException {
    Promises before =
        api(
            """
            public interface Open { void run(); default void stop() {} }
            public static class Base implements Cloneable {}
            public enum Kind { ONE, TWO }
            public void hidden() {}
            public float narrow() { return 0; }
            public void quiet() {}
            public void own() {}
            public void take(java.util.List<String> names) {}
            """);
    Promises after =
        api(
            """
            public interface Open { default void run() {} void stop(); default void added() {} }
            public static final class Base {}
            public enum Kind { ONE, THREE }
            void hidden() {}
            public double narrow() { return 0; }
            public void quiet() throws java.io.IOException {}
            public static void own() {}
            public void take(java.util.List<Integer> names) {}
            public void added() {}
            """);
    assertThat(breaks(before, after))
        .containsExactlyInAnyOrder(
            "A$Open now demands: implement stop()",
            "A$Base now demands: final",
            "A$Base has lost: is Cloneable",
            "A$Kind TWO is gone",
            "A hidden() is gone",
            "A narrow() has lost: returns float",
            "A quiet() now demands: catch java.io.IOException",
            "A own() has lost: returns void",
            "A take(List<String>) is gone");
  }

  private static Promises step(Parameter<?>... parameters) {
    var promises = new Promises();
    StepPromises.add("s", Stream.of(parameters).toList(), promises);
    return promises;
  }

  @Test
  void ofParameters() {
    Promises before =
        step(
            Parameter.withDefault("method", Types.choice(Before.class), "fast", ""),
            Parameter.withDefault("taper", Types.number(0, 1), 0.2, ""),
            Parameter.optional("count", Types.integer(1, 40), ""),
            Parameter.optional("gap", Types.duration(), ""),
            Parameter.optional("old", Types.bool(), ""));
    Promises after =
        step(
            Parameter.withDefault("method", Types.choice(After.class), "fast", ""),
            Parameter.withDefault("taper", Types.number(0, 2), 0.3, ""),
            Parameter.required("count", Types.integer(1, 39), ""),
            Parameter.optional("gap", Types.number(), ""),
            Parameter.optional("added", Types.bool(), ""));
    assertThat(breaks(before, after))
        .containsExactlyInAnyOrder(
            "s: method has lost: slow",
            "s: taper has lost: default 0.2",
            "s now demands: give count",
            "s: count has lost: 40",
            "s: gap has lost: 500 ms",
            "s: old is gone");
  }

  @Test
  void ofFlags() {
    String help = Cli.ok("run", "--help").out();
    var before = new Promises();
    CommandPromises.add("run", help, before);
    var after = new Promises();
    CommandPromises.add(
        "run",
        help.replace("--resume", "--go-on")
            .replace("-q, --quiet", "    --quiet")
            .replace("--force ", "--force=ALL ")
            .replace("[--threads=N]", "--threads=N"),
        after);
    assertThat(breaks(before, after))
        .containsExactlyInAnyOrder(
            "run --resume is gone",
            "run --quiet has lost: -q",
            "run --force has lost: stands alone",
            "run now demands: give --threads");
  }

  @Test
  void ofJsonKeys() {
    assertThat(
            breaks(
                CommandPromises.keys(JsonParser.parseString("{a: 1, b: [{c: 1, d: 2}]}")),
                CommandPromises.keys(JsonParser.parseString("{a: 2, b: [{c: 1}], e: 3}"))))
        .containsExactly(".b[].d is gone");
  }

  @Test
  void ofData() throws IOException {
    Path written = ReleaseTest.releases().get(0).resolve("written");
    byte[] then = Files.readAllBytes(written.resolve("line.su"));
    Path gained = folder.resolve("gained.su");
    Cli.ok("apply", "gain", "scale=1.02", "-i", written.resolve("line.su"), "-o", gained);
    byte[] louder = Files.readAllBytes(gained);
    assertThatThrownBy(() -> ReleaseTest.assertSameData(louder, then)).hasMessageContaining("dB");
    byte[] moved = then.clone();
    moved[36]++;
    assertThatThrownBy(() -> ReleaseTest.assertSameData(moved, then))
        .hasMessageContaining("header byte");
  }
}
