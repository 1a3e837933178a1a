package org.dipflow.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.spi.Log;
import org.dipflow.spi.StepFactory;

/**
 * A short run of the usual commands, from which the launcher's JVM archives the classes that they
 * load.
 */
final class StartupRehearsal {
  private StartupRehearsal() {}

  static void run(Path folder) throws IOException {
    Main.startWarmUp();
    ErrorRelay.rehearse();
    String shot = folder.resolve("shot.sgy").toString();
    String pipe = folder.resolve("shot.su").toString();
    quietly("apply", "synthetic", "traces=16", "samples=64", "shots=4", "-o", pipe);
    quietly("convert", "-q", pipe, shot, "--output-sample-format", "ibm");
    quietly("info", shot);
    PluginRegistry registry = PluginRegistry.load(List.of(), Log.SILENT);
    for (StepFactory step : registry.steps()) {
      // Only classes of the class path can be archived.
      if (StartupRehearsal.class.getClassLoader().equals(step.getClass().getClassLoader())) {
        String flow =
            "vars: {input: shot.sgy}\nsteps:\n  - read: {path: [\"${input}\"]}\n  - "
                + step.info().example().strip().replace("\n", "\n    ")
                + "\n  - write: out.sgy\n";
        quietly("run", Files.writeString(folder.resolve("flow.yaml"), flow).toString(), "--force");
      }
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
