package org.dipflow.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs bash scripts, which stop at the first failure. They see {@code $dipflow}, {@code $root} (the
 * project), {@code $scripts} and {@code $python}.
 */
final class Shell {
  /** The project's folder. */
  static final Path ROOT = Path.of(System.getProperty("bench.root", ".")).toAbsolutePath();

  private static final int LINES_SHOWN = 10;
  private static final String SYSTEM_PYTHON = "/usr/bin/python3";

  private final Map<String, String> variables;
  private final Path log;

  private Shell(Map<String, String> variables, Path log) {
    this.variables = variables;
    this.log = log;
  }

  /** A shell that keeps the last script's messages in the folder {@code work}. */
  static Shell of(Path dipflow, Path work) throws IOException {
    Shell shell =
        new Shell(
                Map.of("OPENBLAS_NUM_THREADS", "1", "PYTHONDONTWRITEBYTECODE", "1"),
                work.resolve("log.txt"))
            .with("dipflow", dipflow.toAbsolutePath())
            .with("root", ROOT)
            .with("scripts", ROOT.resolve("bench/scripts"));
    String wanted = System.getenv("PYTHON");
    boolean serves = shell.succeeds("python3 -c 'import numba, scipy, segyio'");
    boolean debian = !serves && shell.with("python", SYSTEM_PYTHON).succeeds(Peers.HAS_SCIPY);
    return shell.with("python", wanted != null ? wanted : debian ? SYSTEM_PYTHON : "python3");
  }

  /** A word that bash takes as it stands. */
  static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  Shell with(String name, Object value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(name, value.toString());
    return new Shell(more, log);
  }

  boolean succeeds(String script) throws IOException {
    return exitCode(List.of(), script, ROOT) == 0;
  }

  void run(String script, Path folder) throws IOException {
    run(List.of(), script, folder);
  }

  /** Runs a script under a wrapper such as {@code time}, and throws its last words if it fails. */
  void run(List<String> wrapper, String script, Path folder) throws IOException {
    if (exitCode(wrapper, script, folder) != 0) {
      List<String> lines =
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines().toList();
      List<String> last = lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size());
      throw new IOException("failed: " + script + "\n" + String.join("\n", last));
    }
  }

  /** Makes a folder with nothing in it. */
  Path emptied(Path folder) throws IOException {
    with("folder", folder).run("rm -rf \"$folder\"; mkdir -p \"$folder\"", ROOT);
    return folder;
  }

  private int exitCode(List<String> wrapper, String script, Path folder) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(List.of("bash", "-e", "-o", "pipefail", "-c", script));
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    return process.onExit().join().exitValue();
  }
}
