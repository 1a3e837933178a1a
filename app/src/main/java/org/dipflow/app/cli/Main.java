package org.dipflow.app.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dipflow.app.opendtect.OpendTectBridge;
import org.dipflow.flows.internal.run.FaultMessages;
import org.dipflow.internal.dsp.KernelWarmUp;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dipflow} command. */
@Command(
    name = "dipflow",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    description = "Removes coherent noise from seismic data by its velocity.")
public final class Main {
  private static final int DATA_FAULT = 1;
  private static final int MISTAKE = 2;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "A further folder of plugin jars.")
  List<Path> plugins = new ArrayList<>();

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    String rehearsal = System.getProperty("dipflow.rehearse");
    if (rehearsal != null) {
      StartupRehearsal.run(Path.of(rehearsal));
      return;
    }
    if (args.length > 0
        && Set.of("run", "apply").contains(args[0])
        && Runtime.getRuntime().availableProcessors() > 1) {
      startWarmUp();
    }
    var err = new FileOutputStream(FileDescriptor.err);
    int code =
        run(
            List.of(args),
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            err);
    ErrorRelay.drain(err);
    System.exit(code);
  }

  /** Reading the flow and the headers keeps only one core busy, so another compiles the kernels. */
  static void startWarmUp() {
    var warmUp = new Thread(KernelWarmUp::run, "dipflow-warm-up");
    warmUp.setDaemon(true);
    warmUp.start();
  }

  /** Runs a command on these streams, and returns its exit code. */
  public static int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
    var console = new Console(in, out, err, pluginFolders(args));
    try {
      // bin/dipflow-opendtect comes this way. Its arguments are the host's, and not for people.
      if (!args.isEmpty() && args.get(0).equals("opendtect")) {
        OpendTectBridge.run(args.subList(1, args.size()), in, out, console);
        return 0;
      }
      CommandLine line = commandLine(console, args.isEmpty() ? "" : args.get(0));
      CommandLine.ParseResult parsed = line.parseArgs(args.toArray(String[]::new));
      if (CommandLine.printHelpIfRequested(parsed)) {
        console.finish();
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(line.getErr());
        return MISTAKE;
      }
      ((CommandAction) parsed.subcommand().commandSpec().userObject()).run();
      console.finish();
      return 0;
    } catch (ParameterException e) {
      console.error(describe(e));
      return MISTAKE;
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()));
      return MISTAKE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      console.error(FaultMessages.describe(e));
      if (System.getenv("DIPFLOW_DEBUG") != null) {
        e.printStackTrace(console.err());
      }
      return DATA_FAULT;
    } finally {
      console.flush();
    }
  }

  /**
   * The commands; or only the one wanted, since reading the others' annotations would slow every
   * start.
   */
  static CommandLine commandLine(Console console, String wanted) {
    Map<String, Supplier<CommandAction>> commands = new LinkedHashMap<>();
    commands.put("run", () -> new RunCommand(console));
    commands.put("apply", () -> new ApplyCommand(console));
    commands.put("convert", () -> new ConvertCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("steps", () -> new StepsCommand(console));
    commands.put("info", () -> new InfoCommand(console));
    commands.put("plot", () -> new PlotCommand(console));
    commands.put("scan", () -> new ScanCommand(console));
    commands.put("audit", () -> new AuditCommand(console));
    commands.put("velocity", () -> new VelocityCommand(console));
    commands.put("design", () -> new DesignCommand(console));
    commands.put("schema", () -> new SchemaCommand(console));
    commands.put("completion", () -> new CompletionCommand(console));
    var line = new CommandLine(new Main());
    line.getCommandSpec().version("dipflow " + PluginInfo.versionOf(Main.class));
    commands.forEach(
        (name, command) -> {
          if (name.equals(wanted) || !commands.containsKey(wanted)) {
            var sub = new CommandLine(command.get());
            sub.getCommandSpec()
                .mixins()
                .values()
                .forEach(
                    mixin -> {
                      if (mixin.userObject() instanceof StepFlags flags) {
                        flags.declare(sub.getCommandSpec(), console.registry());
                      }
                    });
            line.addSubcommand(name, sub);
          }
        });
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setOut(console.out())
        .setErr(console.err());
  }

  private static String describe(ParameterException mistake) {
    var command = mistake.getCommandLine();
    String help = "; see '" + command.getCommandSpec().qualifiedName() + " --help'";
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        return Names.unknown(
            "option",
            word,
            command.getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .toList());
      }
      return command.getSubcommands().isEmpty()
          ? "unexpected argument '" + word + "'" + help
          : Names.unknown("command", word, command.getSubcommands().keySet());
    }
    return mistake.getMessage() + help;
  }

  /** Plugins add flags, so their folders must be known before the arguments are parsed. */
  private static List<String> pluginFolders(List<String> args) {
    List<String> folders = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i).startsWith("--plugins=")) {
        folders.add(args.get(i).substring("--plugins=".length()));
      } else if (args.get(i).equals("--plugins") && i + 1 < args.size()) {
        folders.add(args.get(i + 1));
      }
    }
    return folders;
  }
}
