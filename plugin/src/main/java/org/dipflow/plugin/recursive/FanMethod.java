package org.dipflow.plugin.recursive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.plugin.recursive.GridScheme.GridStage;
import org.dipflow.plugin.recursive.RecursiveFilter.Orders;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Cascade;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Complement;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Plain;
import org.dipflow.plugin.recursive.ZeroPhaseOperator.Transposed;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Types;

/**
 * {@code recursive-fan}. Every edge is brought to a slope from 1 to 4, where a small design does
 * well: a flatter one by exchanging time and space, a steeper one by decimating what it rejects.
 */
final class FanMethod implements RecursiveMethod {
  /** What becomes of the events that are faster than the velocity. */
  enum FanMode {
    PASS,
    REJECT
  }

  private static final double STEEPEST = 2000;
  // Slopes are rounded to this many parts, far finer than the edge, so that gathers share designs.
  private static final double SLOPE_PARTS = 500;
  private static final double LOWEST_DC_BLOCK = 2e-5;

  private static final Parameter<Slowness> VELOCITY =
      Parameter.required(
          "velocity",
          Types.apparentVelocity()
              .where(
                  "finite and above 0", edge -> edge.value() > 0 && Double.isFinite(edge.value())),
          "The edge of the fan.");
  private static final Parameter<FanMode> MODE =
      Parameter.withDefault(
          "mode",
          Types.choice(FanMode.class),
          "pass",
          "pass keeps the events that are faster than the velocity; reject removes them.");
  private static final Parameter<Boolean> DIAGONALS =
      Parameter.withDefault(
          "diagonals",
          Types.bool(),
          true,
          "Recursions along the fan's edges, which make them sharp. Without, the filter is faster and softer.");
  private static final Parameter<Integer> DIAGONAL_ORDER =
      Parameter.withDefault(
          "diagonal-order", Types.integer(0, 3), 3, "Order of the recursions along the edges.");
  private static final Parameter<Integer> TIME_ORDER =
      Parameter.optional(
          "time-order",
          Types.integer(0, 4),
          "Order of the recursion in time. Default: 0 with diagonals, and 2 without.");
  private static final Parameter<Integer> SPACE_ORDER =
      Parameter.optional(
          "space-order",
          Types.integer(0, 4),
          "Order of the recursion in space. Default: 0 with diagonals, and 2 without.");
  private static final Parameter<Double> LENGTH =
      Parameter.optional(
          "length",
          Types.duration(),
          "Time from the numerator's first sample to its last. Default: enough to follow the edge across the width.");
  private static final Parameter<Integer> WIDTH =
      Parameter.optional(
          "width",
          Types.integer(2, 100_001),
          "Traces in the numerator, an odd number. Default: 17 with diagonals and 9 without, and"
              + " more for an edge of under a sample a trace.");
  private static final Parameter<Double> DC_BLOCK =
      Parameter.optional(
          "dc-block",
          Types.frequency(),
          "Adds a filter that removes 0 Hz, where a fan has no definite gain, and halves this frequency.");

  @Override
  public StepInfo info() {
    return new StepInfo(
        "recursive-fan",
        StepInfo.Kind.FILTER,
        "Passes or rejects a fan of apparent velocities with a zero-phase recursive filter",
        """
        Keeps the events whose apparent velocity is above a limit, in both directions, or removes \
        them. A short two-dimensional numerator and stable recursions, each run forward and \
        backward, take the place of the ideal fan's endless operator. No Fourier transform is \
        used, so nothing wraps around, and a section may have any length.

        The recursions along the fan's two edges make it sharp: the gain falls within about 0.015 \
        cycles a trace, with ripples of about a tenth beside the edge. With diagonals: false the \
        filter is several times as fast, and its edge some eight times as wide.

        The filter takes the spacing as even, and cannot remove what is aliased into the fan. For \
        a tapered, one-sided or banded fan use fk-fan; for uneven stations, optimum-velocity. \
        dipflow design shows the coefficients and the response.""",
        "recursive-fan: {velocity: 1500 m/s}");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        VELOCITY,
        MODE,
        DIAGONALS,
        DIAGONAL_ORDER,
        TIME_ORDER,
        SPACE_ORDER,
        LENGTH,
        WIDTH,
        NUMERATOR,
        DC_BLOCK);
  }

  @Override
  public void check(Settings settings, TimeAxis time) {
    if (settings.find(WIDTH).orElse(1) % 2 == 0) {
      throw new UsageException(
          WIDTH,
          "must be odd: an even width puts the output between traces, which only dipflow design shows");
    }
    if (settings.get(NUMERATOR) == RecursiveFilter.Fit.CUT && diagonalOrder(settings) > 0) {
      throw new UsageException(
          NUMERATOR,
          "with diagonals, a cut numerator's gain soars near 0 Hz; use refit, or 'diagonals: false'");
    }
    dcBlocker(settings, time.interval());
  }

  @Override
  public List<Slowness> limits(Settings settings) {
    return settings.get(VELOCITY).bothWays();
  }

  @Override
  public GridScheme scheme(Settings settings, FkGrid grid, RecursiveDesigns designs) {
    double slope = grid.slope(settings.get(VELOCITY));
    boolean flat = slope < 1 - 0.5 / SLOPE_PARTS;
    double steepness = flat ? 1 / slope : slope;
    if (steepness > STEEPEST) {
      throw new UsageException(
          VELOCITY,
          String.format(
              Locale.ROOT,
              "%s is %.3g samples a trace, and the edge must lie from 1/%3$.0f to %3$.0f; check the"
                  + " unit and the trace spacing",
              settings.get(VELOCITY),
              slope,
              STEEPEST));
    }
    int q = DecimatedOperator.factor(0.5 / steepness);
    double designed = Math.rint(steepness / q * SLOPE_PARTS) / SLOPE_PARTS;
    RecursiveFilter filter =
        designs.get(
            IdealOperator.fan(designed),
            orders(settings, grid, designed, flat, q),
            settings.get(NUMERATOR));
    List<GridStage> stages = new ArrayList<>(List.of(new GridStage("fan", filter, flat, q)));

    // What a fan rejects is what its transpose passes.
    ZeroPhaseOperator rejected = DecimatedOperator.of(Complement.of(new Plain(filter)), q);
    ZeroPhaseOperator passed = flat ? new Transposed(rejected) : Complement.of(rejected);
    boolean pass = settings.get(MODE) == FanMode.PASS;
    ZeroPhaseOperator operator = pass ? passed : Complement.of(passed);
    Optional<RecursiveFilter> blocker = dcBlocker(settings, grid.interval());
    if (blocker.isPresent()) {
      operator = new Cascade(new Plain(blocker.get()), operator);
      stages.add(new GridStage("DC blocker", blocker.get(), false, 1));
    }
    IdealOperator ideal = IdealOperator.fan(slope);
    return new GridScheme(
        operator, (f, k) -> pass ? ideal.gain(f, k) : 1 - ideal.gain(f, k), stages);
  }

  private static int diagonalOrder(Settings settings) {
    return settings.get(DIAGONALS) ? settings.get(DIAGONAL_ORDER) : 0;
  }

  /** The orders on the design's own grid. */
  private static Orders orders(Settings settings, FkGrid grid, double slope, boolean flat, int q) {
    int diagonal = diagonalOrder(settings);
    int time = settings.find(TIME_ORDER).orElse(diagonal > 0 ? 0 : 2);
    int space = settings.find(SPACE_ORDER).orElse(diagonal > 0 ? 0 : 2);
    Optional<Double> samples = settings.find(LENGTH).map(length -> length / grid.interval());
    Optional<Integer> traces = settings.find(WIDTH);
    int width =
        (flat ? samples.map(RecursiveMethod::spanning) : traces).orElse(diagonal > 0 ? 17 : 9);
    // A fractional edge's interpolator lengthens the denominator, which the numerator must match.
    int extra =
        diagonal == 0 || slope == Math.rint(slope) ? 2 : 2 * Denominator.interpolation(slope);
    double steps =
        (flat ? traces.map(count -> count - 1.0) : samples)
            .map(given -> given / q)
            .orElse((width - 3) * slope + 2 * extra);
    int length = RecursiveMethod.spanning(steps);
    // The numerator must cancel each diagonal's resonance along the other, which takes their span.
    if (width - 1 < 4 * diagonal || length < 4 * diagonal * slope) {
      throw new UsageException(
          "the numerator is smaller than the diagonal recursions that it must balance; raise length"
              + " or width, leave them out, or lower diagonal-order");
    }
    return new Orders(length, width, flat ? space : time, flat ? time : space, diagonal);
  }

  private static Optional<RecursiveFilter> dcBlocker(Settings settings, double interval) {
    double frequency = settings.find(DC_BLOCK).orElse(0.0) * interval;
    if (frequency == 0) {
      return Optional.empty();
    }
    if (frequency < LOWEST_DC_BLOCK || frequency > 0.25) {
      throw new UsageException(
          DC_BLOCK,
          "must lie from "
              + Dimension.FREQUENCY.format(LOWEST_DC_BLOCK / interval)
              + " to "
              + Dimension.FREQUENCY.format(0.25 / interval)
              + " at this sample interval");
    }
    return Optional.of(RecursiveFilter.dcBlocker(frequency));
  }
}
