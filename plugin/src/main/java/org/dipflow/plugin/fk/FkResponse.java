package org.dipflow.plugin.fk;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.dipflow.plugin.internal.FkGrid;
import org.dipflow.plugin.internal.Wavenumber;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Slowness;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** The gain that the parameters of {@code fk-fan} ask for. */
final class FkResponse {
  /** What becomes of a polygon's inside. */
  enum Inside {
    REJECT,
    PASS
  }

  private record Corner(double frequency, Wavenumber wavenumber) {}

  // A polygon may follow an event through a few aliases; more than this is a mistaken unit.
  private static final double MOST_CYCLES_A_TRACE = 8;

  private static final Parameter<Slowness> PASS_ABOVE =
      limit("pass-above", "Faster events pass in full.");
  private static final Parameter<Slowness> REJECT_BELOW =
      limit("reject-below", "Slower events are removed; a taper leads up to pass-above.");
  private static final Parameter<Slowness> PASS_BELOW =
      limit("pass-below", "For a band: slower events pass in full.");
  private static final Parameter<Slowness> REJECT_ABOVE =
      limit(
          "reject-above",
          "For a band: faster events are removed; a taper leads down to pass-below.");
  private static final Parameter<Double> TAPER =
      Parameter.withDefault(
          "taper",
          Types.number(0, 0.9),
          0.2,
          "Width of a taper of which only one end is given, as a fraction of its faster end; and"
              + " of a polygon's rim, as a fraction of its thickness.");
  private static final Parameter<FanGain.Side> SIDE =
      Parameter.withDefault(
          "side",
          Types.choice(FanGain.Side.class),
          "both",
          "The slopes that the velocities apply to; the others pass. A positive slope arrives"
              + " later at larger x.");
  private static final Parameter<List<Corner>> POLYGON =
      Parameter.optional(
          "polygon",
          Types.list(corner()).where("three or more corners", corners -> corners.size() >= 3),
          "Corners of a region of the f-k plane, in order. Positive slopes have positive"
              + " wavenumbers.");
  private static final Parameter<Inside> INSIDE =
      Parameter.withDefault(
          "inside", Types.choice(Inside.class), "reject", "What becomes of the polygon's inside.");
  private static final Parameter<Boolean> MIRROR =
      Parameter.withDefault(
          "mirror", Types.bool(), false, "Apply the polygon to the opposite wavenumbers too.");

  static final List<Parameter<?>> PARAMETERS =
      List.of(
          PASS_ABOVE, REJECT_BELOW, PASS_BELOW, REJECT_ABOVE, TAPER, SIDE, POLYGON, INSIDE, MIRROR);

  private final Settings settings;

  /** Checks what can be checked without a trace spacing. */
  FkResponse(Settings settings) {
    this.settings = settings;
    List<Slowness> given =
        Stream.of(PASS_ABOVE, REJECT_BELOW, PASS_BELOW, REJECT_ABOVE)
            .flatMap(limit -> settings.find(limit).stream())
            .toList();
    if (given.stream().map(Slowness::isPerTrace).distinct().count() == 1) {
      fan(new FkGrid(1, Geometry.line(new double[1], 1)));
    }
  }

  private static Parameter<Slowness> limit(String name, String help) {
    return Parameter.optional(name, Types.apparentVelocity(), help);
  }

  private static Type<Corner> corner() {
    return Type.of(
        "[frequency (Hz), wavenumber (/m, /km, /trace)]",
        Types.pair(Types.number()).schema(),
        (value, scope) -> {
          if (!(value instanceof Value.Items pair) || pair.items().size() != 2) {
            throw new UsageException(
                "a corner is [frequency, wavenumber], such as [20 Hz, 0.03 /m], not " + value);
          }
          return new Corner(
              Types.frequency().where("finite", Double::isFinite).parse(pair.items().get(0), scope),
              Wavenumber.type().parse(pair.items().get(1), scope));
        });
  }

  boolean isEmpty() {
    return Stream.of(PASS_ABOVE, REJECT_BELOW, PASS_BELOW, REJECT_ABOVE, POLYGON)
        .allMatch(each -> settings.find(each).isEmpty());
  }

  boolean hasPolygon() {
    return settings.find(POLYGON).isPresent();
  }

  /** The gain over frequency and wavenumber, in the grid's units. */
  DoubleBinaryOperator gain(FkGrid grid) {
    FanGain fan = fan(grid);
    if (!hasPolygon()) {
      return fan::gain;
    }
    FkPolygon polygon = polygon(grid);
    boolean mirror = settings.get(MIRROR);
    boolean pass = settings.get(INSIDE) == Inside.PASS;
    return (f, k) -> {
      double cover = Math.max(polygon.cover(f, k), mirror ? polygon.cover(f, -k) : 0);
      return fan.gain(f, k) * (pass ? cover : 1 - cover);
    };
  }

  FanGain fan(FkGrid grid) {
    CosineTaper steep = taper(PASS_ABOVE, REJECT_BELOW, grid).orElse(CosineTaper.NONE);
    CosineTaper flat =
        taper(REJECT_ABOVE, PASS_BELOW, grid)
            .map(taper -> new CosineTaper(-taper.end(), -taper.start()))
            .orElse(CosineTaper.NONE);
    var fan = new FanGain(steep, flat, settings.get(SIDE));
    if (fan.isNotch() && -flat.end() < steep.end()) {
      throw new UsageException(
          "the band's two tapers overlap; give both ends of each, or a smaller taper. To pass a band, velocities must rise as reject-below,"
              + " pass-above, pass-below, reject-above; to reject one, as pass-below,"
              + " reject-above, reject-below, pass-above");
    }
    return fan;
  }

  /** The slopes at the ends of a taper, if either end is given. */
  private Optional<CosineTaper> taper(
      Parameter<Slowness> fast, Parameter<Slowness> slow, FkGrid grid) {
    Optional<Double> start = settings.find(fast).map(grid::slope);
    Optional<Double> end = settings.find(slow).map(grid::slope);
    double ratio = 1 - settings.get(TAPER);
    if (start.isEmpty() || end.isEmpty()) {
      return start
          .map(slope -> new CosineTaper(slope, slope / ratio))
          .or(() -> end.map(slope -> new CosineTaper(slope * ratio, slope)));
    }
    if (start.get() > end.get()) {
      throw new UsageException(
          slow,
          String.format(
              Locale.ROOT,
              "%s is faster than %s, %s; exchange them, or use 'output: noise' to keep what the"
                  + " fan removes",
              settings.get(slow),
              fast.name(),
              settings.get(fast)));
    }
    return Optional.of(new CosineTaper(start.get(), end.get()));
  }

  private FkPolygon polygon(FkGrid grid) {
    List<Corner> corners = settings.get(POLYGON);
    double[] f = corners.stream().mapToDouble(each -> each.frequency() * grid.interval()).toArray();
    double[] k =
        corners.stream().mapToDouble(each -> each.wavenumber().perTrace(grid.geometry())).toArray();
    if (FkPolygon.isFlat(f, k)) {
      throw new UsageException(POLYGON, "the corners lie on one line, and enclose nothing");
    }
    if (Arrays.stream(k).anyMatch(each -> Math.abs(each) > MOST_CYCLES_A_TRACE)) {
      throw new UsageException(
          POLYGON,
          "a corner lies far past the Nyquist wavenumber, "
              + Dimension.WAVENUMBER.format(0.5 / grid.geometry().spacing())
              + "; a corner is [frequency, wavenumber], and a bare wavenumber is in cycles a metre");
    }
    return new FkPolygon(f, k, settings.get(TAPER));
  }
}
