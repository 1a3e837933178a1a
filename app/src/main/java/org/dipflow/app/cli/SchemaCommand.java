package org.dipflow.app.cli;

import org.dipflow.app.manual.Page;
import org.dipflow.app.manual.Schema;
import picocli.CommandLine.Command;

@Command(description = "Print the JSON Schema of flow files, for an editor.")
final class SchemaCommand implements Action {
  private final Console console;

  SchemaCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.out().println(Schema.json(Page.all(console.registry())));
  }
}
