package org.dipflow.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The 32-bit words of one trace, between a file's bytes and floats. One thread uses it.
 *
 * <p>The JDK swaps bytes a word at a time. So words move in the machine's order, and are swapped
 * here by a loop that the JIT compiler vectorises.
 */
final class SampleWords {
  private final int[] words;
  private final int[] marks;
  private final int[] unmarked;
  private final boolean swapped;

  // Two views of the same bytes, which turn floats into their bits in bulk.
  private final IntBuffer asBits;
  private final FloatBuffer asFloats;

  // The last buffer read and the last array written, seen as words.
  private @Nullable ByteBuffer source;
  private IntBuffer sourceWords;
  private byte @Nullable [] target;
  private IntBuffer targetWords;

  /** Room for so many words, of a file in this byte order. */
  SampleWords(int count, ByteOrder order) {
    ByteBuffer shared = ByteBuffer.allocate(4 * count).order(ByteOrder.nativeOrder());
    words = new int[count];
    swapped = !order.equals(ByteOrder.nativeOrder());
    asBits = shared.asIntBuffer();
    asFloats = shared.asFloatBuffer();
    sourceWords = asBits;
    targetWords = asBits;
    marks = new int[count];
    unmarked = new int[count];
  }

  /** The words, to be changed in place. */
  int[] array() {
    return words;
  }

  /** A number for each word, which a loop over them may set. */
  int[] marks() {
    return marks;
  }

  /** Whether any of the first marks is not 0. This is much faster than a loop that sums them. */
  boolean anyMarked(int count) {
    return !Arrays.equals(marks, 0, count, unmarked, 0, count);
  }

  /** Loads words from a byte whose number is a multiple of 4. */
  @SuppressWarnings("ReferenceEquality") // Buffers are equal by their content.
  void read(ByteBuffer from, int at, int count) {
    if (from != source) {
      source = from;
      sourceWords = from.duplicate().clear().order(ByteOrder.nativeOrder()).asIntBuffer();
    }
    sourceWords.get(at / Integer.BYTES, words, 0, count);
    if (swapped) {
      swap(words, count);
    }
  }

  /** Stores the words likewise, and leaves them undefined. */
  void write(byte[] to, int at, int count) {
    if (to != target) {
      target = to;
      targetWords = ByteBuffer.wrap(to).order(ByteOrder.nativeOrder()).asIntBuffer();
    }
    if (swapped) {
      swap(words, count);
    }
    targetWords.put(at / Integer.BYTES, words, 0, count);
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
