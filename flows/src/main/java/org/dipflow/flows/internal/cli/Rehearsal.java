package org.dipflow.flows.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A short run of the usual commands, from which the launcher's JVM archives the classes that they
 * load.
 */
final class Rehearsal {
  private Rehearsal() {}

  static void run(Path folder) {
    String shot = folder.resolve("shot.sgy").toString();
    String out = folder.resolve("out.su").toString();
    quietly("apply", "synthetic", "traces=16", "samples=64", "shots=2", "-o", shot);
    quietly("info", shot);
    quietly("apply", "hyperbolic-velocity", "min-velocity=1700", "agc=0.1", "-i", shot, "-o", out);
    quietly(
        "apply",
        "fk-fan",
        "pass-above=2000",
        "reject-below=1500",
        "-i",
        out,
        "-o",
        shot,
        "--force");
    try {
      Path flow =
          Files.writeString(
              folder.resolve("flow.yaml"),
              "steps: [read: shot.sgy, dip-reject: {velocity: 1500}, write: flow.sgy]");
      quietly("run", flow.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void quietly(String... args) {
    Main.run(
        List.of(args),
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
  }
}
