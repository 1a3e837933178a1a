package org.dipflow.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * The 32-bit words of one trace, between a file's bytes and floats. One thread uses it.
 *
 * <p>The JDK swaps bytes a word at a time. So words move in the machine's order, and are swapped
 * here by a loop that the JIT compiler vectorises.
 */
final class SampleWords {
  private final int[] words;
  private final boolean swapped;

  // Two views of the same bytes, which turn floats into their bits in bulk.
  private final IntBuffer asBits;
  private final FloatBuffer asFloats;

  /** Room for so many words, of a file in this byte order. */
  SampleWords(int count, ByteOrder order) {
    ByteBuffer shared = ByteBuffer.allocate(4 * count).order(ByteOrder.nativeOrder());
    words = new int[count];
    swapped = !order.equals(ByteOrder.nativeOrder());
    asBits = shared.asIntBuffer();
    asFloats = shared.asFloatBuffer();
  }

  /** The words, to be changed in place. */
  int[] array() {
    return words;
  }

  void read(ByteBuffer from, int count) {
    from.order(ByteOrder.nativeOrder()).asIntBuffer().get(words, 0, count);
    if (swapped) {
      swap(words, count);
    }
  }

  /** Stores the words, and leaves them undefined. */
  void write(ByteBuffer to, int count) {
    if (swapped) {
      swap(words, count);
    }
    to.order(ByteOrder.nativeOrder()).asIntBuffer().put(words, 0, count);
  }

  /** Takes the words as the bits of floats. */
  void toFloats(float[] samples, int count) {
    asBits.put(0, words, 0, count);
    asFloats.get(0, samples, 0, count);
  }

  void fromFloats(float[] samples) {
    asFloats.put(0, samples);
    asBits.get(0, words, 0, samples.length);
  }

  private static void swap(int[] words, int count) {
    for (int i = 0; i < count; i++) {
      int word = words[i];
      words[i] = (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
    }
  }
}
