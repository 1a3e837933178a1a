package org.dipflow.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.MessageLog;
import org.dipflow.flows.internal.run.RunOptions;
import org.dipflow.spi.Log;
import org.jspecify.annotations.Nullable;

/**
 * What commands share: the standard streams and the plugins. Results go to {@link #out}, and all
 * else to {@link #err}.
 */
final class Console implements Log {
  private final InputStream in;
  private final OutputStream data;
  private final PrintWriter out;
  private final PrintWriter err;
  private final List<String> pluginFolders;
  private final MessageLog log = new MessageLog(this);
  private @Nullable PluginRegistry registry;
  private @Nullable IOException failure;

  /** Standard output, with a memory for the failure that a PrintWriter swallows. */
  private final class Results extends OutputStream {
    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      try {
        data.write(bytes, from, length);
        data.flush();
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  Console(InputStream in, OutputStream out, OutputStream err, List<String> pluginFolders) {
    this.in = in;
    this.data = out;
    this.out = new PrintWriter(new OutputStreamWriter(new Results(), StandardCharsets.UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    this.pluginFolders = pluginFolders;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** A log to standard error that says each thing once. */
  Log log() {
    return log;
  }

  PluginRegistry registry() {
    if (registry == null) {
      registry = PluginRegistry.load(pluginFolders.stream().map(Path::of).toList(), this);
    }
    return registry;
  }

  RunOptions options(int threads, boolean force, boolean checkpoints, boolean resume) {
    return new RunOptions(threads, force, checkpoints, resume, in, data);
  }

  /** Whether a stream ("in", "out" or "err") is a terminal. Only the launcher can tell. */
  static boolean isTerminal(String stream) {
    return List.of(System.getProperty("dipflow.terminals", "").split(",", -1)).contains(stream);
  }

  /** Text from a file, without the control characters that a terminal would obey. */
  static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  @Override
  public void note(String message) {
    say("note: ", message);
  }

  @Override
  public void warn(String message) {
    say("warning: ", message);
  }

  void error(String message) {
    say("dipflow: ", message);
  }

  private void say(String kind, String message) {
    // The escape wipes a progress bar off the line.
    err.println(
        (isTerminal("err") ? "\r\033[K" : "")
            + kind
            + harmless(message).replace("\n", "\n" + kind));
  }

  /** Fails if results were lost; but a reader that has seen enough, such as head, is no fault. */
  void finish() throws IOException {
    out.flush();
    if (failure != null && !"Broken pipe".equals(failure.getMessage())) {
      throw new IOException("cannot write standard output: " + failure.getMessage(), failure);
    }
  }

  void flush() {
    log.flush();
    out.flush();
    err.flush();
  }
}
