package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.dipflow.app.cli.Main;

/** OpendTect's side of the protocol. It sends a request only when the last has its reply. */
final class OpendTectHost {
  /** A request for some samples at a position. */
  record Request(int inline, int crossline, int first, int count) {}

  /** The dialog, whose values a test may change. */
  final JsonObject dialog;

  private final Path flow;
  private final boolean longBlock;

  OpendTectHost(Path flow, boolean longBlock) {
    this.flow = flow;
    this.longBlock = longBlock;
    Cli described = Cli.ok("opendtect", "\"" + flow + "\"", "-g");
    assertThat(described.err()).isEmpty();
    assertThat(described.out()).matches("[\\w%.*-]+").doesNotContain("%5C");
    dialog =
        JsonParser.parseString(URLDecoder.decode(described.out(), StandardCharsets.UTF_8))
            .getAsJsonObject();
  }

  private int pair(String key, int index) {
    JsonArray pair = dialog.has(key) ? dialog.getAsJsonObject(key).getAsJsonArray("Value") : null;
    return pair == null ? 0 : pair.get(index).getAsInt();
  }

  private static ByteBuffer fields(int count) {
    return ByteBuffer.allocate(4 * count).order(ByteOrder.nativeOrder());
  }

  String argument() {
    // The survey's name arrives garbled if it is not ASCII.
    return "%7B%22Survey%22%3A%22N%3*%1+%22%2C"
        + URLEncoder.encode(dialog.toString().substring(1), StandardCharsets.UTF_8)
            .replace("+", "%20");
  }

  /** The first block, for samples 4 ms apart in bins of 25 m. */
  ByteBuffer survey(int samples) {
    int lines = 2 * pair("StepOut", 0) + 1;
    int width = 2 * pair("StepOut", 1) + 1;
    ByteBuffer block = fields(longBlock ? 11 : 10);
    block.putInt(lines * width).putInt(1).putInt(2).putInt(lines).putInt(width);
    block.putFloat(0.004f).putFloat(25).putFloat(25).putFloat(1e3f).putFloat(1e6f);
    return (longBlock ? block.putInt(samples) : block).flip();
  }

  private int length(Request request) {
    return request.count() + pair("ZSampMargin", 1) - pair("ZSampMargin", 0);
  }

  /** A request's bytes, from a volume that is null where it has no trace. */
  ByteBuffer bytes(Request request, BiFunction<Integer, Integer, float[]> volume) {
    int down = pair("StepOut", 0);
    int right = pair("StepOut", 1);
    int length = length(request);
    int from = request.first() + pair("ZSampMargin", 0);
    ByteBuffer bytes = fields(4 + (2 * down + 1) * (2 * right + 1) * length);
    bytes
        .putInt(length)
        .putInt(request.first())
        .putInt(request.inline())
        .putInt(request.crossline());
    FloatBuffer floats = bytes.asFloatBuffer();
    for (int i = -down, at = 0; i <= down; i++) {
      for (int j = -right; j <= right; j++, at += length) {
        float[] trace = volume.apply(request.inline() + i, request.crossline() + j);
        trace = trace != null ? trace : volume.apply(request.inline(), request.crossline());
        int start = Math.max(0, from);
        floats.put(at + start - from, trace, start, Math.min(trace.length, from + length) - start);
      }
    }
    return bytes.rewind();
  }

  /** The replies without their margins, as [output][request][sample]. All must go well. */
  float[][][] compute(List<Request> requests, BiFunction<Integer, Integer, float[]> volume) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in =
        new InputStream() {
          ByteBuffer sent =
              survey(volume.apply(requests.get(0).inline(), requests.get(0).crossline()).length);
          int next;
          int awaited;

          @Override
          public int available() {
            if (!sent.hasRemaining() && out.size() == awaited && next < requests.size()) {
              awaited += 8 * length(requests.get(next));
              sent = bytes(requests.get(next++), volume);
            }
            return sent.remaining();
          }

          @Override
          public int read(byte[] into, int at, int most) {
            int count = Math.min(most, available());
            if (count == 0) {
              assertThat(out.size()).as("both sides wait").isEqualTo(awaited);
              return -1;
            }
            sent.get(into, at, count);
            return count;
          }

          @Override
          public int read() {
            var one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }
        };
    int code = Main.run(List.of("opendtect", flow.toString(), "-c", argument()), in, out, err);
    assertThat(err.toString(StandardCharsets.UTF_8)).isEmpty();
    assertThat(code).isZero();
    FloatBuffer floats =
        ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.nativeOrder()).asFloatBuffer();
    var replies = new float[2][requests.size()][];
    for (int i = 0, at = 0; i < requests.size(); i++) {
      for (int output = 0; output < 2; output++, at += length(requests.get(i))) {
        replies[output][i] = new float[requests.get(i).count()];
        floats.get(at - pair("ZSampMargin", 0), replies[output][i]);
      }
    }
    return replies;
  }
}
