package org.dipflow.io.segy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Builds a SEG-Y or SU file byte by byte, with none of the code under test. */
final class Tape {
  final ByteBuffer head;
  final List<ByteBuffer> traces = new ArrayList<>();
  final List<byte[]> records = new ArrayList<>();
  final List<byte[]> trailers = new ArrayList<>();

  /** Revision 0, IEEE, 4 ms, metres; sample k of trace i is {@link #value}. */
  Tape(ByteOrder order, int... lengths) {
    var text = new StringBuilder();
    for (int card = 1; card <= 40; card++) {
      text.append(
          String.format(Locale.ROOT, "C%2d %-76s", card, card == 1 ? "CLIENT: NOBODY" : ""));
    }
    head =
        ByteBuffer.allocate(3600)
            .order(order)
            .put(text.toString().getBytes(Charset.forName("IBM037")));
    binary(3217, 4000).binary(3221, lengths[0]).binary(3225, 5).binary(3255, 1);
    for (int i = 0; i < lengths.length; i++) {
      ByteBuffer trace = ByteBuffer.allocate(240 + 4 * lengths[i]).order(order);
      trace.putInt(0, i + 1).putShort(114, (short) lengths[i]).putShort(116, (short) 4000);
      for (int k = 0; k < lengths[i]; k++) {
        trace.putFloat(240 + 4 * k, value(i, k));
      }
      traces.add(trace);
    }
  }

  static Tape of(int traces, int samples) {
    return of(ByteOrder.BIG_ENDIAN, traces, samples);
  }

  static Tape of(ByteOrder order, int traces, int samples) {
    return new Tape(order, IntStream.range(0, traces).map(i -> samples).toArray());
  }

  static float value(int trace, int sample) {
    return (float) (100 * Math.sin(1 + 7 * trace + 0.37 * sample));
  }

  static byte[] record(String text) {
    return String.format(Locale.ROOT, "%-3200s", text).getBytes(StandardCharsets.US_ASCII);
  }

  Tape binary(int position, int value) {
    head.putShort(position - 1, (short) value);
    return this;
  }

  Tape revision(int major, int minor) {
    head.put(3500, (byte) major).put(3501, (byte) minor);
    return this;
  }

  Tape text(int card, String text) {
    head.put(80 * (card - 1) + 4, text.getBytes(Charset.forName("IBM037")));
    return this;
  }

  Tape shorts(int position, int value) {
    traces.forEach(trace -> trace.putShort(position - 1, (short) value));
    return this;
  }

  Tape ints(int position, int first, int step) {
    for (int i = 0; i < traces.size(); i++) {
      traces.get(i).putInt(position - 1, first + i * step);
    }
    return this;
  }

  /** Gives every trace extension 1, at bytes 241 to 480. */
  Tape extended() {
    traces.replaceAll(
        old ->
            ByteBuffer.allocate(old.capacity() + 240)
                .order(old.order())
                .put(old.slice(0, 240))
                .put(new byte[232])
                .put("SEG00001".getBytes(StandardCharsets.US_ASCII))
                .put(old.slice(240, old.capacity() - 240)));
    head.putInt(3506, 1);
    return revision(2, 0);
  }

  byte[] su() {
    ByteBuffer bytes = ByteBuffer.allocate(traces.stream().mapToInt(ByteBuffer::capacity).sum());
    traces.forEach(trace -> bytes.put(trace.slice(0, trace.capacity())));
    return bytes.array();
  }

  byte[] segy() {
    var bytes = new ByteArrayOutputStream();
    var start = new byte[3600];
    head.get(0, start);
    bytes.writeBytes(start);
    records.forEach(bytes::writeBytes);
    bytes.writeBytes(su());
    trailers.forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }
}
