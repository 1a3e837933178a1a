package org.dipflow.app.opendtect;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.Pipeline;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;

/**
 * The {@code dipflow-opendtect} command. With {@code -g} it describes a flow to the host's dialog;
 * with {@code -c} it answers the host's requests, one trace at a time, until the input ends.
 */
public final class OpendTectBridge {
  private OpendTectBridge() {}

  /**
   * Runs the command. The host takes any text on standard error for a fault, so the log hears only
   * of warnings, and only while computing.
   */
  public static void run(List<String> args, InputStream in, OutputStream out, Log log)
      throws IOException {
    boolean describes = args.size() == 2 && args.get(1).equals("-g");
    if (!describes && !(args.size() == 3 && args.get(1).equals("-c"))) {
      throw new UsageException(
          "usage: dipflow-opendtect FLOW -g | -c JSON\n"
              + "OpendTect calls this as the interpreter of an external attribute; see docs/hosts.md");
    }
    Path file = Path.of(AttributeDialog.unquoted(args.get(0)));
    PluginRegistry registry = PluginRegistry.load(List.of(), describes ? Log.SILENT : log);
    var flow = new AttributeFlow(file, registry, Map.of());
    var dialog = new AttributeDialog(flow.variables());
    if (describes) {
      out.write(dialog.describe(flow.survey()).getBytes(StandardCharsets.US_ASCII));
      out.flush();
      return;
    }
    AttributeDialog.Choices choices = dialog.read(args.get(2));
    compute(new AttributeFlow(file, registry, choices.variables()), choices, in, out, log);
  }

  private static void compute(
      AttributeFlow flow,
      AttributeDialog.Choices choices,
      InputStream in,
      OutputStream out,
      Log log)
      throws IOException {
    Pipeline.Stepout reach = flow.survey();
    HostStream host = HostStream.open(in, out);
    if (host == null) {
      return;
    }
    try (var filter = new WindowFilter(flow, reach, host.survey(), choices, log)) {
      var window = new TraceWindow(host.survey());
      for (HostStream.Request request; (request = host.next()) != null; ) {
        window.moveTo(request);
        host.reply(filter.answer(window));
      }
    }
  }
}
