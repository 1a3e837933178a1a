package org.dipflow.plugin.hyperbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.dipflow.plugin.internal.DataBand;
import org.dipflow.spi.Cache;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/** The step {@code tau-p}. */
final class TauPStep implements Transform {
  private static final int MOST_SLOPES = 16384;

  /** Most slopes that are chosen for each trace. */
  private static final int SLOPES_A_TRACE = 8;

  private static final int FEWEST_SLOPES = 9;
  private static final double LEAST_COVERED = 0.45;
  private static final int SAMPLING = 16;

  private static final Parameter<Slowness> MIN_SLOWNESS =
      Parameter.optional(
          "min-slowness",
          Types.slowness(),
          "The first slope; a positive one arrives later at larger offsets. Default: minus max-slowness.");
  private static final Parameter<Slowness> MAX_SLOWNESS =
      Parameter.optional(
          "max-slowness",
          Types.slowness(),
          "The last slope. Default: minus a negative min-slowness, or a dominant period for each trace.");
  private static final Parameter<Integer> SLOPES =
      Parameter.optional(
          "slopes",
          Types.integer(3, MOST_SLOPES),
          "The number of slopes. Default: enough for the gather's band and aperture, from 1 to "
              + SLOPES_A_TRACE
              + " for each trace.");
  private static final Parameter<Double> MIN_TAU =
      Parameter.optional(
          "min-tau",
          Types.time().where("finite", Double::isFinite),
          "The first intercept time. Default: a quarter of the record before its start.");
  private static final Parameter<Double> MAX_TAU =
      Parameter.optional(
          "max-tau",
          Types.time().where("finite", Double::isFinite),
          "The last intercept time. Default: a twelfth of the record past its end.");
  private static final Parameter<Method> METHOD =
      Parameter.withDefault(
          "method",
          Types.choice(Method.class),
          "classic",
          "The plain sum, or the gather whose inverse-tau-p fits the data best.");
  private static final Parameter<Integer> ITERATIONS =
      Parameter.withDefault(
          "iterations", Types.integer(1, 1000), 30, "Iterations of least squares.");
  private static final Parameter<Double> DAMPING =
      Parameter.withDefault(
          "damping",
          Types.number(0, 100),
          "0.0001",
          "Damping of least squares, relative to the gain of a round trip.");

  private enum Method {
    CLASSIC,
    LEAST_SQUARES
  }

  private record Gate(SlantLines lines, VelocityZone zone) {}

  private final Settings settings;
  private final VelocityBounds bounds;
  private final Cache<Gate, GatedStack> gates = new Cache<>(48 << 20, GatedStack::bytes);
  private final Cache<SlantLines, SlantStack> stacks = new Cache<>(48 << 20, SlantStack::bytes);
  private final AtomicLong gathersSeen = new AtomicLong();
  private TauMargins margins = new TauMargins(0, 0);

  private TauPStep(Settings settings) {
    this.settings = settings;
    bounds = new VelocityBounds(settings);
    if (!bounds.isEmpty() && settings.get(METHOD) == Method.LEAST_SQUARES) {
      throw new UsageException(
          METHOD,
          "least-squares takes no velocity bounds here; the step hyperbolic-velocity fits within bounds");
    }
    settings
        .find(MIN_SLOWNESS)
        .ifPresent(
            min ->
                settings
                    .find(MAX_SLOWNESS)
                    .filter(max -> max.isPerTrace() == min.isPerTrace())
                    .ifPresent(max -> checkOrder(min.value(), max.value())));
    settings
        .find(MAX_SLOWNESS)
        .filter(unused -> !settings.isGiven(MIN_SLOWNESS))
        .ifPresent(max -> checkOrder(-max.value(), max.value()));
  }

  private static void checkOrder(double min, double max) {
    if (!(min < max)) {
      throw new UsageException(
          MAX_SLOWNESS,
          "must lie above min-slowness; give both, as in 'min-slowness: -0.6 ms/m, max-slowness: 0.6 ms/m'");
    }
  }

  @Override
  public Reach reach() {
    return Reach.gather();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    TimeAxis time = input.time();
    TauMargins usual = TauMargins.usual(time);
    double before =
        settings
            .find(MIN_TAU)
            .map(tau -> Math.ceil(-time.indexOf(tau) - 1e-6))
            .orElse((double) usual.before());
    double after =
        settings
            .find(MAX_TAU)
            .map(tau -> Math.ceil(time.indexOf(tau) - 1e-6) + 1 - time.count())
            .orElse((double) usual.after());
    if (before + time.count() + after < 1) {
      throw new UsageException(MAX_TAU, "must lie after min-tau");
    }
    SlantLines.checkSize(
        1,
        settings.find(SLOPES).orElse(FEWEST_SLOPES),
        Math.max(before, 0) + time.count() + Math.max(after, 0),
        "give fewer slopes, or check the units of min-tau and max-tau");
    margins =
        new TauMargins(
            settings.isGiven(MIN_TAU)
                ? TauMargins.wholeMilliseconds((int) before, (int) before + 1000, time.interval())
                : usual.before(),
            (int) after);
    int largest = input.largestGather() == 0 ? 0 : mostSlopes(input.largestGather());
    return input
        .withTime(margins.around(time))
        .withLargestGather(settings.find(SLOPES).orElse(largest))
        .derivedFrom(input);
  }

  private static int mostSlopes(int traces) {
    return (int) Math.min(MOST_SLOPES, (long) SLOPES_A_TRACE * traces + FEWEST_SLOPES);
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    Geometry geometry = context.geometry(gather);
    OrderedTraces live = OrderedTraces.of(gather, geometry);
    TimeAxis tau =
        margins.around(
            gather
                .time()
                .startingAt(Arrays.stream(live.starts()).min().orElse(gather.time().start())));
    double[] slopes = slopes(gather, live, geometry, context);
    SlantLines.checkSize(
        live.indices().length, slopes.length, tau.count(), "give fewer slopes, or smaller gathers");
    if ((settings.isGiven(MIN_SLOWNESS) || settings.isGiven(MAX_SLOWNESS)) && isSampled()) {
      checkCoverage(live, gather.time(), slopes, geometry, context);
    }
    float[][] model =
        live.isEmpty()
            ? new float[slopes.length][tau.count()]
            : transform(gather, live, live.lines(slopes, tau), geometry, context);
    List<Header> headers =
        TauPHeaders.of(
            gather,
            OrderedTraces.positions(gather.traces(), geometry),
            slopes,
            tau.start(),
            margins.before());
    return Gather.of(
            tau,
            IntStream.range(0, slopes.length)
                .mapToObj(j -> Trace.of(headers.get(j), model[j]))
                .toList())
        .derivedFrom(gather);
  }

  /** The first gathers and a few of the rest, since a look takes a tenth of the stack's time. */
  private boolean isSampled() {
    long count = gathersSeen.getAndIncrement();
    return count < SAMPLING || count % SAMPLING == 0;
  }

  private static void checkCoverage(
      OrderedTraces live, TimeAxis time, double[] slopes, Geometry geometry, Log log) {
    double last = slopes[slopes.length - 1];
    double share = SlopeCoverage.of(live, time.interval(), slopes[0], last);
    if (share < LEAST_COVERED) {
      Dimension unit = geometry.isMetric() ? Dimension.SLOWNESS : Dimension.DIP;
      log.warn(
          "the slopes from %s to %s miss about %s %% of a gather's energy, which is lost; if that is not meant, widen min-slowness and max-slowness"
              .formatted(
                  unit.format(slopes[0]), unit.format(last), 10 * Math.round(10 * (1 - share))));
    }
  }

  private float[][] transform(
      Gather gather, OrderedTraces live, SlantLines lines, Geometry geometry, Context context) {
    if (!bounds.isEmpty()) {
      if (!Arrays.equals(geometry.offsets(), OrderedTraces.positions(gather.traces(), geometry))) {
        throw new DataException(
            "velocity bounds need offsets that differ within a gather; check the key of the gathers, or leave the bounds out");
      }
      VelocityZone zone =
          bounds.at(
              Arrays.stream(live.indices())
                  .mapToObj(i -> gather.traces().get(i).header())
                  .toList());
      return gates
          .get(new Gate(lines, zone), () -> new GatedStack(lines, zone))
          .stack(OffsetSampling.of(live.positions()).weigh(live.samples()), context::parallel);
    }
    SlantStack stack =
        stacks.get(
            lines,
            () -> new SlantStack(lines, OffsetSampling.of(live.positions()), context::parallel));
    return settings.get(METHOD) == Method.CLASSIC
        ? stack.forward(live.samples())
        : stack.leastSquares(live.samples(), settings.get(DAMPING), settings.get(ITERATIONS));
  }

  private double[] slopes(Gather gather, OrderedTraces live, Geometry geometry, Log log) {
    Optional<Double> min = settings.find(MIN_SLOWNESS).map(slope -> slope.perUnit(geometry));
    Optional<Double> max =
        settings
            .find(MAX_SLOWNESS)
            .map(slope -> slope.perUnit(geometry))
            .or(() -> min.filter(p -> p < 0).map(p -> -p));
    Optional<Integer> count = settings.find(SLOPES);
    if (max.isPresent() && count.isPresent()) {
      checkOrder(min.orElse(-max.get()), max.get());
      return SlantLines.evenly(min.orElse(-max.get()), max.get(), count.get());
    }
    DataBand band =
        DataBand.of(live.isEmpty() ? new float[1][1] : live.samples(), gather.time().interval());
    OffsetSampling aperture = OffsetSampling.of(live.isEmpty() ? new double[1] : live.positions());
    double last = max.orElse(min.orElse(0.0) + 1 / (band.dominant() * aperture.spacing()));
    double first = min.orElse(-last);
    checkOrder(first, last);
    double needed = Math.max(gather.size(), (last - first) * band.top() * aperture.length());
    int chosen =
        count.orElse(
            (int)
                Math.min(
                    mostSlopes(gather.size()),
                    Math.max(FEWEST_SLOPES, 2 * Math.ceil(needed / 2) + 1)));
    Dimension unit = geometry.isMetric() ? Dimension.SLOWNESS : Dimension.DIP;
    log.note(
        chosen
            + " slopes from "
            + unit.format(first)
            + " to "
            + unit.format(last)
            + "; for the same in all gathers, give min-slowness, max-slowness and slopes");
    return SlantLines.evenly(first, last, chosen);
  }

  /** Declares the step. */
  static final class Factory implements StepFactory {
    @Override
    public StepInfo info() {
      return new StepInfo(
          "tau-p",
          StepInfo.Kind.TRANSFORM,
          "Slant-stacks each gather into intercept time and slope",
          """
          Sums a gather along the lines t = tau + p h, at its true offsets h, and gives one trace for each \
          slope p. Without offsets, h is the distance along the line from its first trace. Uneven traces \
          are weighted by the offsets that they stand for; dead and auxiliary traces take no part.

          The header key slowness holds p in s/m, and delrt the first tau, which is negative by default. \
          The headers also carry what inverse-tau-p needs, so the result may be written and inverted later. \
          Events whose intercept lies outside min-tau and max-tau are lost.

          With min-velocity or max-velocity, a sample joins a slope only if the hyperbola through it with \
          that slope has a velocity within the bounds. With method least-squares, the round trip through \
          inverse-tau-p is far closer, above all on uneven spreads.""",
          "tau-p: {min-slowness: -0.7 ms/m, max-slowness: 0.7 ms/m, slopes: 241}");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(
          MIN_SLOWNESS,
          MAX_SLOWNESS,
          SLOPES,
          VelocityBounds.MIN,
          VelocityBounds.MAX,
          VelocityBounds.TAPER,
          MIN_TAU,
          MAX_TAU,
          METHOD,
          ITERATIONS,
          DAMPING);
    }

    @Override
    public Step configure(Settings settings) {
      return new TauPStep(settings);
    }
  }
}
