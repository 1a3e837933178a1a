package org.dipflow.internal.dsp;

import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Runs independent pieces of work, as {@code context::parallel} does. */
@FunctionalInterface
public interface Loop {
  /** One piece after another. */
  Loop SERIAL = (count, body) -> IntStream.range(0, count).forEach(body);

  /** Runs the body for each index below the count, and waits. */
  void run(int count, IntConsumer body);

  /** Cuts the indices below a count into even pieces of at most a size, and runs each. */
  default void inPieces(int count, int size, Piece body) {
    int pieces = (count + size - 1) / size;
    run(
        pieces,
        k -> body.run((int) ((long) k * count / pieces), (int) ((k + 1L) * count / pieces)));
  }

  /** Applies a function to each row. */
  default float[][] map(float[][] rows, UnaryOperator<float[]> function) {
    float[][] results = new float[rows.length][];
    eachRow(rows.length, i -> results[i] = function.apply(rows[i]));
    return results;
  }

  /** Runs a little work for each row. */
  default void eachRow(int rows, IntConsumer body) {
    inPieces(
        rows,
        64,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            body.accept(i);
          }
        });
  }

  /** Work on the indices in [from, to). */
  interface Piece {
    void run(int from, int to);
  }
}
