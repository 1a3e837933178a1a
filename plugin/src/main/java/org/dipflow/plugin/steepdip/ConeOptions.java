package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** The parameters that shape the filter of {@code steep-dip-decon}, and their defaults. */
final class ConeOptions {
  static final Type<Slowness> FINITE_VELOCITY =
      Types.apparentVelocity()
          .where("finite and above 0", p -> p.value() > 0 && Double.isFinite(p.value()));

  static final Parameter<Slowness> VELOCITY =
      Parameter.optional(
          "velocity",
          FINITE_VELOCITY,
          "Events slower than this are removed. Needed unless a mask is drawn.");
  static final Parameter<Double> GAP =
      Parameter.optional(
          "gap",
          Types.duration(),
          "The shortest lag. Default: the velocity's time from trace to trace, at least 4 samples.");
  static final Parameter<Double> LENGTH =
      Parameter.optional(
          "length",
          Types.duration(),
          "The longest lag; waves that cross need the sum of their times from trace to trace."
              + " Default: the shortest that works, by trial on each gather.");
  static final Parameter<Integer> WIDTH =
      Parameter.optional(
          "width",
          odd(41),
          "Traces across the filter. Default: 7, or fewer where too few traces have so many live neighbours.");
  static final Parameter<Integer> LINES =
      Parameter.withDefault(
          "lines",
          odd(5),
          1,
          "Receiver lines across the filter; 1 filters a 3-D shot line by line.");
  static final Parameter<Mask.Shape> SHAPE =
      Parameter.withDefault(
          "shape", Types.choice(Mask.Shape.class), "triangle", "The outline of the filter.");
  static final Parameter<Mask> MASK =
      Parameter.optional(
          "mask",
          Type.of(
              "rows of x, . and 1",
              Map.of("type", List.of("string", "array")),
              (value, scope) -> drawn(value)),
          "The filter's shape, drawn with time running down: a list of rows, or rows parted by"
              + " line breaks or slashes.");

  static final List<Parameter<?>> PARAMETERS =
      List.of(VELOCITY, GAP, LENGTH, WIDTH, LINES, SHAPE, MASK);

  /** The published gap, in samples. */
  static final int LEAST_GAP = 4;

  /** The lengths on trial, in samples, start from this and grow by a factor. */
  private static final int FIRST_LENGTH = 20;

  private static final int USUAL_WIDTH = 7;

  /** The default width leaves at least this fraction of the live traces to fit the filter. */
  private static final double TEACHING = 0.65;

  private static final double GROWTH = 1.5;
  private static final int MOST_ON_TRIAL = 640;

  private final Settings settings;

  ConeOptions(Settings settings) {
    this.settings = settings;
    if (settings.find(MASK).isPresent()) {
      for (Parameter<?> other : List.of(GAP, LENGTH, WIDTH, LINES, SHAPE)) {
        if (settings.isGiven(other)) {
          throw new UsageException(other, "the mask already settles this; leave one of them out");
        }
      }
    } else if (settings.find(VELOCITY).isEmpty()) {
      throw new UsageException(
          VELOCITY,
          "must be given, as in '1500 m/s' or '8 ms/trace', unless a mask is drawn. Events slower"
              + " than it are removed.");
    }
  }

  private static Type<Integer> odd(int max) {
    return Types.integer(1, max).where("odd", n -> n % 2 == 1);
  }

  private static Mask drawn(Value value) {
    List<Value> items = value instanceof Value.Items list ? list.items() : List.of(value);
    try {
      return Mask.parse(
          items.stream().flatMap(item -> Stream.of(item.asText().split("[\\n/]", -1))).toList());
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A time in whole samples, at least 1. */
  static int samples(double time, double interval) {
    return (int) Math.max(1, Math.min(1e8, Math.rint(time / interval)));
  }

  /** The velocity's dip in samples a trace; 0 for a drawn mask, which needs none. */
  double dip(TimeAxis time, Geometry geometry) {
    return settings.find(MASK).isPresent()
        ? 0
        : DipRejectStep.delay(VELOCITY, settings.get(VELOCITY), time, geometry);
  }

  /** Traces to each side of the filter. */
  int halfWidth() {
    return settings
        .find(MASK)
        .map(Mask::halfWidth)
        .orElse(settings.find(WIDTH).orElse(USUAL_WIDTH) / 2);
  }

  /** The width for a spread. Only traces whose neighbours are all live can teach the filter. */
  int width(GriddedTraces spread) {
    int half = halfWidth();
    while (settings.find(WIDTH).isEmpty()
        && half > 1
        && spread.withNeighbours(half) < TEACHING * spread.withNeighbours(0)) {
      half--;
    }
    return 2 * half + 1;
  }

  /**
   * The masks to choose from, by rising length; one if the user settled it.
   *
   * @param dip in samples a trace
   * @param lineDistance between lines, in trace spacings; 0 if there is one line
   */
  List<Mask> masks(TimeAxis time, double dip, int width, double lineDistance) {
    Optional<Mask> drawn = settings.find(MASK);
    if (drawn.isPresent()) {
      return List.of(drawn.get());
    }
    double interval = time.interval();
    int lines = lineDistance > 0 ? settings.get(LINES) : 1;
    int gap =
        settings
            .find(GAP)
            .map(given -> samples(given, interval))
            .orElse(Math.max(LEAST_GAP, Mask.delay(dip, 0)));
    IntFunction<Mask> cone =
        length ->
            Mask.cone(settings.get(SHAPE), dip, gap, length, width, dip * lineDistance, lines);
    Optional<Integer> given = settings.find(LENGTH).map(length -> samples(length, interval));
    if (given.isPresent() && given.get() < gap) {
      throw new UsageException(
          LENGTH,
          "is the longest lag, so it must be at least the gap of "
              + Dimension.TIME.format(gap * interval));
    }
    // Most of a short record must stay within the filter's reach.
    int longest = time.count() / 5;
    int nearest = Math.max(gap, Mask.delay(dip, lines > 1 ? dip * lineDistance : 0));
    int widest = settings.isGiven(WIDTH) ? Mask.delay(dip * halfWidth(), 0) : 0;
    int usual = (int) Math.min(nearest + 3.0 * FIRST_LENGTH, Math.max(FIRST_LENGTH, 4 * dip));
    int first = Math.max(Math.max(nearest, widest) + LEAST_GAP, Math.min(usual, longest));
    List<Mask> masks = new ArrayList<>();
    try {
      masks.add(cone.apply(given.orElse(first)));
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage() + "; give a shorter length or a smaller width");
    }
    int length = (int) (first * GROWTH);
    for (; given.isEmpty() && length <= longest; length = (int) (length * GROWTH)) {
      Mask last = masks.get(masks.size() - 1);
      // No column gains more coefficients than the length does.
      if (last.size() + (length - last.length()) * width * lines > MOST_ON_TRIAL) {
        break;
      }
      masks.add(cone.apply(length));
    }
    return masks;
  }
}
