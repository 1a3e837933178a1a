package org.dipflow.internal.dsp.simd;

import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link LaneMixer} on the widest vectors of the machine. Where those are shorter than a row, the
 * high bits of a lane's number choose the vector, and the low ones the lane in it.
 */
final class VectorLaneMixer implements LaneMixer {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > ROW
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  /** Number d gives each lane j the lane j xor d. */
  private static final List<VectorShuffle<Float>> SWAPS =
      IntStream.range(0, LANES).mapToObj(d -> VectorShuffle.fromOp(FLOATS, j -> j ^ d)).toList();

  /** Returns the interface, so that verifying the caller does not load this class. */
  static LaneMixer create() {
    return new VectorLaneMixer();
  }

  @Override
  public void mix(Matrix matrix, int count, Rows from, Rows to) {
    for (int j = 0; j < ROW; j += LANES) {
      mix(matrix, j, count, from, to);
    }
  }

  private static void mix(Matrix matrix, int j, int count, Rows from, Rows to) {
    int distance = matrix.distance();
    FloatVector cos0 = fromArray(FLOATS, matrix.cos(), j);
    FloatVector sin0 = fromArray(FLOATS, matrix.sin(), j);
    FloatVector cos1 = fromArray(FLOATS, matrix.cos(), ROW + j);
    FloatVector sin1 = fromArray(FLOATS, matrix.sin(), ROW + j);
    FloatVector cos2 = fromArray(FLOATS, matrix.cos(), 2 * ROW + j);
    FloatVector sin2 = fromArray(FLOATS, matrix.sin(), 2 * ROW + j);
    FloatVector cos3 = fromArray(FLOATS, matrix.cos(), 3 * ROW + j);
    FloatVector sin3 = fromArray(FLOATS, matrix.sin(), 3 * ROW + j);
    VectorShuffle<Float> swap1 = SWAPS.get(distance % LANES);
    VectorShuffle<Float> swap2 = SWAPS.get(2 * distance % LANES);
    VectorShuffle<Float> swap3 = SWAPS.get(3 * distance % LANES);
    int part1 = j ^ (distance & (ROW - LANES));
    int part2 = j ^ ((2 * distance) & (ROW - LANES));
    int part3 = j ^ ((3 * distance) & (ROW - LANES));
    float[] re = from.re();
    float[] im = from.im();
    int end = from.first() + count * from.step();
    for (int at = from.first(), target = to.first() + j; at < end; at += from.step()) {
      FloatVector x = fromArray(FLOATS, re, at + j);
      FloatVector y = fromArray(FLOATS, im, at + j);
      FloatVector sumRe = x.mul(cos0).sub(y.mul(sin0));
      FloatVector sumIm = x.mul(sin0).add(y.mul(cos0));
      x = fromArray(FLOATS, re, at + part1).rearrange(swap1);
      y = fromArray(FLOATS, im, at + part1).rearrange(swap1);
      sumRe = sumRe.add(x.mul(cos1).sub(y.mul(sin1)));
      sumIm = sumIm.add(x.mul(sin1).add(y.mul(cos1)));
      x = fromArray(FLOATS, re, at + part2).rearrange(swap2);
      y = fromArray(FLOATS, im, at + part2).rearrange(swap2);
      sumRe = sumRe.add(x.mul(cos2).sub(y.mul(sin2)));
      sumIm = sumIm.add(x.mul(sin2).add(y.mul(cos2)));
      x = fromArray(FLOATS, re, at + part3).rearrange(swap3);
      y = fromArray(FLOATS, im, at + part3).rearrange(swap3);
      sumRe = sumRe.add(x.mul(cos3).sub(y.mul(sin3)));
      sumIm = sumIm.add(x.mul(sin3).add(y.mul(cos3)));
      sumRe.intoArray(to.re(), target);
      sumIm.intoArray(to.im(), target);
      target += to.step();
    }
  }
}
