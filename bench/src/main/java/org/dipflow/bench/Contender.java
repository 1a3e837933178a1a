package org.dipflow.bench;

import java.nio.file.Path;

/**
 * A command to time. Its scripts run in an empty folder, with the variables of {@link Shell}. They
 * read {@code $in}, and write {@code out/all.sgy} or a file in {@code out} for each one read. A
 * script that leaves a file {@code seconds} has timed itself.
 *
 * @param needs a script that succeeds if the programs are there
 * @param setup a script that runs first, and is not timed
 */
record Contender(
    String label, Workload workload, Form form, String needs, String setup, String script) {

  Contender scaledTo(int gathers) {
    return new Contender(label, workload.scaledTo(gathers), form, needs, setup, script);
  }

  Contender named(String other) {
    return new Contender(other, workload, form, needs, setup, script);
  }

  /** What decides the runs, so that rows share them under any label. */
  Contender unnamed() {
    return named("");
  }

  Contender withJavaOptions(String options) {
    String prefix = "export DIPFLOW_JAVA_OPTS=" + Shell.quoted(options) + "\n";
    return new Contender(label, workload, form, needs, setup, prefix + script);
  }

  /** With another build, which makes its class archive before it is timed. */
  Contender withLauncher(Path launcher) {
    String prefix = "dipflow=" + Shell.quoted(launcher.toAbsolutePath().toString()) + "\n";
    return new Contender(
        "the other build",
        workload,
        form,
        needs,
        prefix + "\"$dipflow\" --version\n" + setup,
        prefix + script);
  }
}
