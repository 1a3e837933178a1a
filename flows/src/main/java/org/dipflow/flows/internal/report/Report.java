package org.dipflow.flows.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dipflow.flows.internal.run.Observer;
import org.dipflow.flows.internal.run.Summary;

/** Collects what the filters did, and writes it as one page. */
public final class Report implements Observer {
  /** Writes the page. The caller has chosen a safe place for it. */
  public void write(Summary summary, Path file) throws IOException {
    Files.writeString(file, summary.machine());
  }
}
