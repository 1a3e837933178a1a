package org.dipflow.app.opendtect;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The traces around the host's current position, and what has been worked out for them.
 *
 * <p>The host sends a neighbour that does not exist as a copy of the centre trace, which to a
 * velocity filter is a flat event. But data may repeat a trace too. So the window is kept from one
 * request to the next: a trace that has ever differed from the centre exists, and one that has
 * changed along with the centre does not.
 */
final class TraceWindow {
  /** One position. */
  static final class Slot {
    private final byte[] bytes;
    private Presence presence;

    /** The flow's result, for as long as the traces around stay as they were. */
    float @Nullable [] signal;

    private Slot(byte[] bytes, Presence presence) {
      this.bytes = bytes;
      this.presence = presence;
    }

    /** The samples as they came. */
    float[] samples() {
      var samples = new float[bytes.length / Float.BYTES];
      ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer().get(samples);
      return samples;
    }
  }

  private enum Presence {
    PRESENT,
    ABSENT,
    /** It has been the centre's copy in every request, and so has the centre. */
    UNSURE
  }

  private final int lines;
  private final int width;
  private Slot[] slots = {};
  private HostStream.@Nullable Request request;
  private int inlineStep;
  private int crosslineStep;
  private boolean repeats;

  TraceWindow(HostStream.Survey survey) {
    lines = survey.lines();
    width = survey.width();
  }

  /** Takes in a request, and keeps what still holds of the earlier ones. */
  void moveTo(HostStream.Request next) {
    Slot[] kept = shiftedTo(next);
    request = next;
    int middle = lines * width / 2;
    byte[] centre = copy(middle);
    boolean learnt = !agree(kept, centre);
    slots = learnt ? new Slot[lines * width] : kept;
    for (int i = 0; i < slots.length; i++) {
      Slot old = slots[i];
      boolean differs = (old == null || old.presence != Presence.PRESENT) && !holds(i, centre);
      if (old == null) {
        slots[i] =
            new Slot(
                differs ? copy(i) : centre,
                differs || i == middle ? Presence.PRESENT : Presence.UNSURE);
      } else if (old.presence == Presence.UNSURE && (differs || i == middle)) {
        learnt |= !repeats;
        old.presence = Presence.PRESENT;
      } else if (old.presence == Presence.UNSURE && !Arrays.equals(old.bytes, centre)) {
        learnt |= repeats;
        old.presence = Presence.ABSENT;
      }
    }
    // A trace alone is rarer than one amid its equals, as in a model of flat layers.
    int along = width > 1 ? 1 : Math.min(1, lines - 1);
    repeats =
        IntStream.of(middle - along, middle + along)
            .allMatch(i -> slots[i].presence != Presence.ABSENT && holds(i, centre));
    if (learnt) {
      Stream.of(slots).forEach(slot -> slot.signal = null);
    }
  }

  /** The slots so far, at their places in another request. The grid's steps show as it moves. */
  private Slot[] shiftedTo(HostStream.Request next) {
    var shifted = new Slot[lines * width];
    HostStream.Request last = request;
    if (last == null || last.count() != next.count() || last.first() != next.first()) {
      return shifted;
    }
    long down = (long) next.inline() - last.inline();
    long right = (long) next.crossline() - last.crossline();
    int before = crosslineStep();
    inlineStep = commonDivisor(inlineStep, down);
    crosslineStep = commonDivisor(crosslineStep, right);
    down /= inlineStep();
    right /= crosslineStep();
    for (int i = 0; i < shifted.length; i++) {
      long line = i / width + down;
      long trace = i % width + right;
      if (line >= 0 && line < lines && trace >= 0 && trace < width) {
        shifted[i] = slots[(int) (line * width + trace)];
        // Tables along the line have been looked up at the wrong numbers.
        shifted[i].signal = before == crosslineStep() ? shifted[i].signal : null;
      }
    }
    return shifted;
  }

  private static int commonDivisor(int step, long move) {
    return BigInteger.valueOf(step).gcd(BigInteger.valueOf(move)).intValue() & Integer.MAX_VALUE;
  }

  /** Whether the request bears out all that is known. After a jump it may not. */
  private boolean agree(Slot[] known, byte[] centre) {
    for (int i = 0; i < known.length; i++) {
      Slot slot = known[i];
      boolean borneOut =
          slot == null
              || switch (slot.presence) {
                case PRESENT -> holds(i, slot.bytes);
                case ABSENT -> i != known.length / 2 && holds(i, centre);
                case UNSURE -> holds(i, slot.bytes) || (i != known.length / 2 && holds(i, centre));
              };
      if (!borneOut) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int slot, byte[] trace) {
    int from = slot * trace.length;
    return Arrays.equals(
        request().samples().array(), from, from + trace.length, trace, 0, trace.length);
  }

  private byte[] copy(int slot) {
    int length = Float.BYTES * request().count();
    return Arrays.copyOfRange(request().samples().array(), slot * length, (slot + 1) * length);
  }

  /** The current request. */
  HostStream.Request request() {
    return Objects.requireNonNull(request);
  }

  /** The position so many inlines and crosslines from the centre. */
  Slot at(int down, int right) {
    return slots[slots.length / 2 + down * width + right];
  }

  /** Whether there is a trace at that position. */
  boolean has(int down, int right) {
    Presence presence = at(down, right).presence;
    return presence == Presence.PRESENT || (presence == Presence.UNSURE && repeats);
  }

  /** The step between the numbers of neighbouring inlines, as far as it has shown. */
  int inlineStep() {
    return Math.max(1, inlineStep);
  }

  /** The same for crosslines. */
  int crosslineStep() {
    return Math.max(1, crosslineStep);
  }
}
