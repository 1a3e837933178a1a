package org.dipflow.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.DataException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code bench/speed}. */
@Command(
    name = "bench/speed",
    sortOptions = false,
    description = {
      "Times dipflow and the peers on the PATH as whole processes, and prints the tables of docs/performance.md.",
      "The exit code is 1 if a program fails or an output is wrong. Missed targets are listed on standard error."
    })
public final class Speed implements Callable<Integer> {
  // A longer run is steady enough alone.
  private static final double SLOW_SECONDS = 6;

  @Parameters(
      paramLabel = "ROW",
      completionCandidates = Names.class,
      description =
          "Rows, or groups of them such as 'threads'. Default: all of ${COMPLETION-CANDIDATES}.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--gathers",
      paramLabel = "N",
      description = "The gathers of the usual workload; all others change with it. Default: 200.")
  private int gathers = Workload.FULL.gathers();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The runs behind each median. Default: 3, and 1 for long or minor rows.")
  private Optional<Integer> runs = Optional.empty();

  @Option(names = "--no-peers", description = "Run no other product.")
  private boolean noPeers;

  @Option(
      names = "--beside",
      paramLabel = "PATH",
      description = "The launcher of another build, to take the place of every peer.")
  private Optional<Path> beside = Optional.empty();

  @Option(
      names = "--dipflow",
      paramLabel = "PATH",
      description = "The launcher. Default: dist/target/install/dipflow/bin/dipflow.")
  private Path dipflow = Shell.ROOT.resolve("dist/target/install/dipflow/bin/dipflow");

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description =
          "The folder for inputs and outputs. Default: a passing one in /dev/shm if that has 11 GB free, or bench/target/work.")
  private Optional<Path> work = Optional.empty();

  @Option(
      names = "--shared",
      paramLabel = "DIR",
      description = "The folder with cases, trials and data. Default: ../shared.")
  private Path shared = Shell.ROOT.resolve("../shared");

  @Option(
      names = "--viking",
      paramLabel = "FILE",
      description = "The Viking shots. Default: data/field/viking_small.segy in that folder.")
  private Optional<Path> viking = Optional.empty();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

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
    WorkFolder folder = work.isPresent() ? WorkFolder.at(work.get()) : WorkFolder.choose(gathers);
    Shell shell =
        Shell.of(dipflow, folder.path())
            .with("shared", shared.toAbsolutePath())
            .with(
                "viking",
                viking.orElse(shared.resolve("data/field/viking_small.segy")).toAbsolutePath());
    var inputs = new Inputs(shell, folder.path().resolve("inputs"), shared.resolve("cases"));
    System.out.println(machine(folder));
    return printTables(shell, new Stopwatch(shell, inputs, folder)) ? 0 : 1;
  }

  private static String machine(WorkFolder folder) throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String processor =
        (Files.exists(info) ? Files.readAllLines(info) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return "Measured on %s cores of %s (%s) with Java %s, and files %s."
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            processor,
            Kernels.BEST.name(),
            System.getProperty("java.version"),
            folder.isInMemory() ? "in memory" : "on a disk");
  }

  /** Tells whether all rows are sound. */
  private boolean printTables(Shell shell, Stopwatch stopwatch) {
    boolean sound = true;
    List<String> misses = new ArrayList<>();
    for (Rows.Section section : Rows.SECTIONS) {
      List<Row> rows =
          section.rows().stream()
              .filter(row -> words.isEmpty() || words.stream().anyMatch(row::answersTo))
              .map(row -> beside.map(row::beside).orElse(row))
              .toList();
      if (!rows.isEmpty()) {
        System.out.println("\n### " + section.title() + "\n\n" + Report.HEAD);
      }
      for (Row row : rows) {
        Report report = run(row, shell, stopwatch);
        System.out.println(Table.line(report.cells()));
        sound &= report.sound();
        report.misses().forEach(miss -> misses.add(row.name() + ": " + miss));
      }
    }
    misses.forEach(System.err::println);
    return sound;
  }

  private Report run(Row row, Shell shell, Stopwatch stopwatch) {
    try {
      if (!shell.succeeds(row.subject().needs())) {
        System.err.println(row.name() + " needs this to succeed: " + row.subject().needs());
        return Report.without(row, "not run", true);
      }
      List<Contender> sides = new ArrayList<>(List.of(row.subject().scaledTo(gathers)));
      if (row.baseline().isPresent()
          && !(row.isPeer() && noPeers)
          && shell.succeeds(row.baseline().get().needs())) {
        sides.add(row.baseline().get().scaledTo(gathers));
        if (row.isPeer()) {
          // A shared machine's speed drifts, so a quick peer runs beside each of its rows.
          stopwatch.forget(sides.get(1), SLOW_SECONDS);
        }
      }
      double slow = runs.isPresent() ? Double.POSITIVE_INFINITY : SLOW_SECONDS;
      return Report.of(row, stopwatch.measure(sides, runs.orElse(row.runs()), slow));
    } catch (IOException | DataException | IllegalArgumentException e) {
      System.err.println(row.name() + ": " + e.getMessage());
      return Report.without(row, "**failed**", false);
    }
  }
}
