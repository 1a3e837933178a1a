package org.dipflow.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dipflow.spi.DataException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code bench/speed}. */
@Command(
    name = "bench/speed",
    description = {
      "Times dipflow and the peers on the PATH as whole processes, and prints a Markdown table.",
      "The exit code is 1 if a program fails or outputs disagree; a missed target is only shown."
    })
public final class Speed implements Callable<Integer> {
  @Mixin private Options options = new Options();

  @Parameters(
      paramLabel = "ROW",
      completionCandidates = Names.class,
      description =
          "Rows, or groups of them such as 'threads'. Default: all of ${COMPLETION-CANDIDATES}.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--gathers",
      paramLabel = "N",
      description = "The gathers of the workload, of which slow rows take a share. Default: 200.")
  private int gathers = Workload.FULL.gathers();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The runs behind each median. Default: 3, and 1 for the longest rows.")
  private Optional<Integer> runs = Optional.empty();

  @Option(
      names = "--viking",
      paramLabel = "FILE",
      description = "The Viking shots. Default: ../shared/data/field/viking_small.segy.")
  private Path viking = Shell.ROOT.resolve("../shared/data/field/viking_small.segy");

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Rows.ALL.stream().map(Row::name).iterator();
    }
  }

  private Speed() {}

  /** Runs the command line. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Speed()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    for (String word : words) {
      if (Rows.ALL.stream().noneMatch(row -> row.answersTo(word))) {
        System.err.println("There is no row '" + word + "'; --help lists them.");
        return 2;
      }
    }
    if (gathers < 1 || runs.orElse(1) < 1) {
      System.err.println("--gathers and --runs must be at least 1.");
      return 2;
    }
    Shell shell = options.shell().with("viking", viking.toAbsolutePath());
    var stopwatch = new Stopwatch(shell, options.work());
    System.out.println(Report.HEAD);
    boolean sound = true;
    for (Row row : Rows.ALL) {
      if (words.isEmpty() || words.stream().anyMatch(row::answersTo)) {
        Report report = run(row, shell, stopwatch);
        System.out.println(Table.line(report.cells()));
        sound &= report.sound();
      }
    }
    return sound ? 0 : 1;
  }

  private Report run(Row row, Shell shell, Stopwatch stopwatch) {
    try {
      if (!shell.succeeds(row.subject().needs())) {
        return Report.without(row, "skipped; it needs `" + row.subject().needs() + "`", true);
      }
      List<Contender> sides = new ArrayList<>(List.of(row.subject().scaledTo(gathers)));
      if (row.baseline().isPresent()
          && !(row.isPeer() && options.noPeers)
          && shell.succeeds(row.baseline().get().needs())) {
        sides.add(row.baseline().get().scaledTo(gathers));
      }
      return Report.of(row, stopwatch.measure(sides, runs.orElse(row.runs())));
    } catch (IOException | DataException | IllegalArgumentException e) {
      System.err.println(row.name() + ": " + e.getMessage());
      return Report.without(row, "**failed**", false);
    }
  }
}
