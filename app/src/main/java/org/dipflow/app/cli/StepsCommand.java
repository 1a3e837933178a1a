package org.dipflow.app.cli;

import java.util.List;
import org.dipflow.app.manual.MarkdownReference;
import org.dipflow.app.manual.StepPage;
import org.dipflow.app.manual.TerminalManual;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the steps, or show one's manual page.")
final class StepsCommand implements CommandAction {
  private final Console console;

  @Parameters(arity = "0..1", paramLabel = "STEP", description = "The step to show.")
  @Nullable String step;

  @Option(names = "--markdown", description = "Print the reference of all steps, as Markdown.")
  boolean markdown;

  StepsCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    List<StepPage> pages = StepPage.all(console.registry());
    console
        .out()
        .print(
            markdown
                ? MarkdownReference.markdown(pages)
                : step == null
                    ? TerminalManual.index(pages)
                    : TerminalManual.page(StepPage.named(step, pages)));
  }
}
