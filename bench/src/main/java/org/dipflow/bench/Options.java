package org.dipflow.bench;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the benchmark finds dipflow and works, and whether it runs the peers. */
final class Options {
  @Option(
      names = "--dipflow",
      paramLabel = "PATH",
      description = "The launcher. Default: dist/target/install/dipflow/bin/dipflow.")
  private Path dipflow = Shell.ROOT.resolve("dist/target/install/dipflow/bin/dipflow");

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "The folder for inputs and outputs. Default: bench/target/work.")
  private Path work = Shell.ROOT.resolve("bench/target/work");

  @Option(names = "--no-peers", description = "Run no other product.")
  boolean noPeers;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Path work() {
    return work.toAbsolutePath();
  }

  Shell shell() throws IOException {
    return Shell.of(dipflow, work());
  }
}
