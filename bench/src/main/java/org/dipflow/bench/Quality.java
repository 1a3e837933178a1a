package org.dipflow.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code bench/quality}. */
@Command(
    name = "bench/quality",
    description = {
      "Scores the example flows, and the peers on the PATH, against the true signal: its energy over"
          + " that of the error, on live traces, in dB. Each peer gets the best of a grid of settings."
    })
public final class Quality implements Callable<Integer> {
  @Mixin private Options options = new Options();

  @Parameters(
      arity = "0..1",
      paramLabel = "CASES",
      description =
          "The folder with NAME.sgy and NAME-signal.sgy for marine, land and patch. Default:"
              + " ../shared/cases.")
  private Path cases = Shell.ROOT.resolve("../shared/cases");

  private Quality() {}

  /** Runs the command line. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Quality()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(cases)) {
      System.err.println(cases + " is no folder; name the one that holds the cases.");
      return 2;
    }
    Shell shell = options.shell();
    System.out.println(Table.head("case", "input dB", "filter", "dB", "tried", "best settings"));
    for (Trial trial : Trials.ALL) {
      if (trial.isPeer() && options.noPeers) {
        continue;
      }
      if (shell.succeeds(trial.needs())) {
        System.out.println(Table.line(best(trial, shell)));
      } else {
        System.out.println(
            Table.line(List.of(trial.caseName(), "", trial.label(), "not installed", "", "")));
      }
    }
    return 0;
  }

  private List<String> best(Trial trial, Shell shell) throws IOException {
    Path file = cases.resolve(trial.caseName() + ".sgy").toAbsolutePath();
    float[][] input = Panels.read(file);
    float[][] signal = Panels.read(cases.resolve(trial.caseName() + "-signal.sgy"));
    Path folder = shell.emptied(options.work().resolve("run"));
    Panels.writeFloats(folder.resolve("in.f32"), input);

    double best = Double.NEGATIVE_INFINITY;
    String winner = "";
    for (String settings : trial.settings()) {
      shell.with("in", file).run(settings + "\n" + trial.script(), folder);
      Path written = folder.resolve(trial.output());
      float[][] output =
          trial.output().endsWith(".f32")
              ? Panels.readFloats(written, input[0].length)
              : Panels.read(written);
      Files.delete(written);
      double score = Metrics.score(output, signal, input);
      if (score > best) {
        best = score;
        winner = settings;
      }
    }
    return List.of(
        trial.caseName(),
        decibels(Metrics.score(input, signal, input)),
        trial.label(),
        decibels(best),
        String.valueOf(trial.settings().size()),
        winner);
  }

  private static String decibels(double score) {
    return String.format(Locale.ROOT, "%.1f", score);
  }
}
