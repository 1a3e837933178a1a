package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a real process, with its output in files. */
public final class Shell {
  private static final int PATIENCE_SECONDS = 600;

  private final Process process;
  private final Path out;
  private final Path err;

  /** Starts a command in a folder, on the JVM of the tests. */
  public Shell(Path folder, Map<String, String> environment, Object... command) throws IOException {
    out = Files.createTempFile("dipflow", ".out");
    err = Files.createTempFile("dipflow", ".err");
    var builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));

    builder.environment().putAll(environment);
    process = builder.start();
    process.getOutputStream().close();
  }

  /** The process. */
  public Process process() {
    return process;
  }

  /** Waits, while the process lives, for something to come true. */
  public void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.waitFor(5, TimeUnit.MILLISECONDS))
          .as("ended too soon: " + Files.readString(err))
          .isFalse();
    }
  }

  /** What came of a command. */
  public record Ended(int code, String out, String err) {
    /** This, if the command succeeded. */
    public Ended ok() {
      assertThat(code).as(err).isZero();
      return this;
    }
  }

  /** Waits for the end. */
  public Ended end() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("hangs").isTrue();
      return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
