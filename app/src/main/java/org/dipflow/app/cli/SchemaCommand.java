package org.dipflow.app.cli;

import org.dipflow.app.manual.FlowSchema;
import org.dipflow.app.manual.StepPage;
import picocli.CommandLine.Command;

@Command(description = "Print the JSON Schema of flow files, for an editor.")
final class SchemaCommand implements CommandAction {
  private final Console console;

  SchemaCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.out().println(FlowSchema.json(StepPage.all(console.registry())));
  }
}
