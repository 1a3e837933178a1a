package org.dipflow.app.opendtect;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.jspecify.annotations.Nullable;

/**
 * The binary side of the protocol: a block that describes the survey, and then requests, each of
 * which waits for its reply. Every field has 4 bytes in the machine's order.
 */
final class HostStream {
  /** What stands for no value. */
  static final float UNDEFINED = 1e30f;

  private static final int SURVEY_BYTES = 40;
  private static final int REQUEST_BYTES = 16;
  private static final int MOST_SIDE = 1999;
  private static final int MOST_SAMPLES = 1 << 20;
  private static final long MOST_REQUEST_BYTES = 1 << 30;
  private static final long PATIENCE_MILLIS = 1000;

  /**
   * What the host says of its survey and of the requests to come.
   *
   * @param lines the inlines in a request, and {@code width} the crosslines
   * @param interval in seconds, or in the unit of depth
   * @param lineSpacing between inlines, and {@code traceSpacing} between crosslines; 0 if unknown
   */
  record Survey(
      int lines,
      int width,
      double interval,
      double lineSpacing,
      double traceSpacing,
      boolean depth) {}

  /**
   * The traces around one position. The buffer is overwritten by the next request.
   *
   * @param first the index, from z = 0, of the first sample after the margin
   * @param samples as [inline][crossline][count]
   */
  record Request(int count, int first, int inline, int crossline, ByteBuffer samples) {}

  private final OutputStream out;
  private final Survey survey;
  private final int outputs;
  private final InputStream pipe;

  /** Bytes that were read to tell the first block's length, and belong to requests. */
  private InputStream ahead = InputStream.nullInputStream();

  private byte[] samples = {};
  private long requests;

  private HostStream(InputStream pipe, OutputStream out, ByteBuffer block) {
    this.pipe = pipe;
    this.out = out;
    int traces = block.getInt();
    int inputs = block.getInt();
    outputs = block.getInt();
    int lines = block.getInt();
    int width = block.getInt();
    float interval = block.getFloat();
    if (inputs != 1
        || outputs < 1
        || outputs > AttributeDialog.OUTPUTS.size()
        || IntStream.of(lines, width)
            .anyMatch(side -> side < 1 || side > MOST_SIDE || side % 2 == 0)
        || traces != lines * width
        || !(interval > 0 && isDefined(interval))) {
      throw new DataException(
          String.format(
              Locale.ROOT,
              "the host's first block makes no sense for this attribute: %d inputs, %d outputs, %d traces"
                  + " as %d by %d, sample interval %s; reload the flow in the attribute's dialog",
              inputs,
              outputs,
              traces,
              lines,
              width,
              interval));
    }
    survey =
        new Survey(
            lines,
            width,
            decimal(interval),
            decimal(block.getFloat()),
            decimal(block.getFloat()),
            block.getFloat() == 1);
  }

  /** Reads the first block; null if the host ends without one. */
  static @Nullable HostStream open(InputStream in, OutputStream out) throws IOException {
    // A buffer of its own, since a FileInputStream would ask the pipe for its position.
    var pipe = new BufferedInputStream(in);
    byte[] block = pipe.readNBytes(SURVEY_BYTES);
    if (block.length == 0) {
      return null;
    }
    if (block.length < SURVEY_BYTES) {
      throw new DataException("the host's stream ends within its first block");
    }
    var host = new HostStream(pipe, out, fields(block));
    host.skipTraceLength();
    return host;
  }

  /** Whether a number is neither the host's mark for none, nor past all bounds. */
  static boolean isDefined(float value) {
    return Math.abs(value) < 0.999f * UNDEFINED;
  }

  /** The decimal that a positive float was made from; else 0. */
  private static double decimal(float value) {
    return value > 0 && isDefined(value) ? Double.parseDouble(Float.toString(value)) : 0;
  }

  private static ByteBuffer fields(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  /**
   * Newer hosts add the length of a whole trace to the first block, and nothing announces it. The
   * next two numbers are then that and the first request's count; from older hosts, they are the
   * count and the first sample's index. Each reading puts the end of the first request elsewhere,
   * and the host stops at the true one to wait for the reply.
   */
  private void skipTraceLength() throws IOException {
    var seen = new ByteArrayOutputStream();
    seen.writeBytes(pipe.readNBytes(2 * Integer.BYTES));
    ByteBuffer two = fields(seen.toByteArray());
    boolean longer = seen.size() == Integer.BYTES;
    if (seen.size() == 2 * Integer.BYTES) {
      boolean fitsShort = isCount(two.getInt(0));
      boolean fitsLong = isCount(two.getInt(Integer.BYTES));
      longer = (fitsShort && fitsLong) ? waitsAtLongEnd(seen, two) : fitsLong;
    }
    ahead = new ByteArrayInputStream(seen.toByteArray());
    ahead.skipNBytes(longer ? Integer.BYTES : 0);
  }

  private boolean isCount(int count) {
    return count > 0 && count <= MOST_SAMPLES && sampleBytes(count) <= MOST_REQUEST_BYTES;
  }

  private long sampleBytes(int count) {
    return (long) Float.BYTES * survey.lines() * survey.width() * count;
  }

  private boolean waitsAtLongEnd(ByteArrayOutputStream seen, ByteBuffer two) throws IOException {
    long shortEnd = REQUEST_BYTES + sampleBytes(two.getInt(0));
    long longEnd = Integer.BYTES + REQUEST_BYTES + sampleBytes(two.getInt(Integer.BYTES));
    boolean longIsFirst = longEnd < shortEnd;
    int end = (int) Math.min(shortEnd, longEnd);
    seen.writeBytes(pipe.readNBytes(end - seen.size()));
    int patience = (int) Math.min(REQUEST_BYTES, Math.abs(longEnd - shortEnd));
    if (seen.size() < end || !arrives(Math.max(1, patience))) {
      return longIsFirst;
    }
    // More has come: the rest of this request, or from a host that does not wait, the next one.
    seen.writeBytes(pipe.readNBytes(Math.min(REQUEST_BYTES, pipe.available())));
    ByteBuffer bytes = fields(seen.toByteArray());
    int start = longIsFirst ? Integer.BYTES : 0;
    boolean next = seen.size() == end + REQUEST_BYTES && bytes.getLong(end) == bytes.getLong(start);
    return next == longIsFirst;
  }

  private boolean arrives(int bytes) throws IOException {
    try {
      for (long waited = 0; pipe.available() < bytes && waited < PATIENCE_MILLIS; waited += 5) {
        Thread.sleep(5);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    }
    return pipe.available() > 0;
  }

  Survey survey() {
    return survey;
  }

  /** Fills an array as far as the stream goes, and tells how far that is. */
  private int fill(byte[] bytes) throws IOException {
    int early = ahead.readNBytes(bytes, 0, bytes.length);
    return early + pipe.readNBytes(bytes, early, bytes.length - early);
  }

  /** The next request; null after the last. */
  @Nullable Request next() throws IOException {
    var bytes = new byte[REQUEST_BYTES];
    int read = fill(bytes);
    ByteBuffer head = fields(bytes);
    if (read == 0) {
      return null;
    }
    requests++;
    int count = head.getInt();
    if (read == REQUEST_BYTES && !isCount(count)) {
      throw new DataException(
          "request "
              + requests
              + " of the host has "
              + count
              + " samples a trace; the limits are "
              + MOST_SAMPLES
              + " samples, and 1 GB for all traces of the step-out");
    }
    if (read == REQUEST_BYTES && samples.length != sampleBytes(count)) {
      samples = new byte[(int) sampleBytes(count)];
    }
    if (read < REQUEST_BYTES || fill(samples) < samples.length) {
      throw new DataException("the host's stream ends within request " + requests);
    }
    return new Request(count, head.getInt(), head.getInt(), head.getInt(), fields(samples));
  }

  /** Sends as many of the outputs as the host takes. */
  void reply(float[][] results) throws IOException {
    var bytes = new byte[Float.BYTES * outputs * results[0].length];
    FloatBuffer floats = fields(bytes).asFloatBuffer();
    Stream.of(results).limit(outputs).forEach(floats::put);
    out.write(bytes);
    out.flush();
  }
}
