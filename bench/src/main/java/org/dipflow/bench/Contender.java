package org.dipflow.bench;

/**
 * A command to time. Its scripts run in an empty folder, with the variables of {@link Shell}. They
 * read {@code $in}, and write {@code out/all.sgy} or a file in {@code out} for each one read.
 *
 * @param needs a script that succeeds if the programs are there
 * @param setup a script that runs first, and is not timed
 */
record Contender(
    String label, Workload workload, Form form, String needs, String setup, String script) {

  Contender scaledTo(int gathers) {
    return new Contender(label, workload.scaledTo(gathers), form, needs, setup, script);
  }
}
