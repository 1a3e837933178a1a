package org.dipflow.app.cli;

import java.io.IOException;

/** A command. It fails by throwing; the exception's type gives the exit code. */
interface CommandAction {
  void run() throws IOException;
}
