package org.dipflow.plugin.basic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.dipflow.plugin.basic.GroundRoll.Obstacle;
import org.dipflow.plugin.basic.Roughness.Station;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Source;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.VelocityField;
import org.dipflow.spi.param.VelocityFunction;
import org.jspecify.annotations.Nullable;

/** The {@code synthetic} step. */
final class SyntheticStep implements Source {
  private static final long MAX_SAMPLES = 100_000_000;
  private static final double USUAL_FREQUENCY = 25;

  private enum SourcePlace {
    END_ON,
    SPLIT,
    WELL
  }

  private static final Parameter<Integer> SHOTS =
      Parameter.withDefault("shots", Types.integer(1, 1_000_000), 1, "Number of shots.");
  private static final Parameter<Integer> TRACES =
      Parameter.withDefault("traces", Types.integer(1, 100_000), 120, "Receivers on each line.");
  private static final Parameter<Integer> LINES =
      Parameter.withDefault(
          "lines", Types.integer(1, 1000), 1, "Receiver lines; more than 1 makes a 3-D shot.");
  private static final Parameter<Integer> SAMPLES =
      Parameter.withDefault("samples", Types.integer(1, 1_000_000), 750, "Samples in a trace.");
  private static final Parameter<Double> INTERVAL =
      Parameter.withDefault(
          "interval",
          Types.quantity(Dimension.TIME)
              .where("from 0.01 ms to 100 ms", dt -> dt >= 1e-5 && dt <= 0.1),
          "4 ms",
          "Time between samples.");
  private static final Type<Double> STEP =
      Types.length().where("from 0.1 m to 10 km", length -> length >= 0.1 && length <= 1e4);
  private static final Type<Double> DISTANCE =
      Types.quantity(Dimension.LENGTH)
          .where("from 0 to 100 km", length -> length >= 0 && length <= 1e5);
  private static final Parameter<Double> SPACING =
      Parameter.withDefault("spacing", STEP, "12.5 m", "Distance between receivers on a line.");
  private static final Parameter<Double> LINE_SPACING =
      Parameter.optional("line-spacing", STEP, "Distance between lines. Default: the spacing.");
  private static final Parameter<Double> SHOT_SPACING =
      Parameter.optional(
          "shot-spacing",
          DISTANCE,
          "How far source and receivers roll between shots. Default: twice the spacing.");
  private static final Parameter<SourcePlace> SPREAD =
      Parameter.optional(
          "spread",
          Types.choice(SourcePlace.class),
          "Source before the lines, amid them, or atop a well. Default: end-on for one line, else split.");
  private static final Parameter<Double> NEAR_OFFSET =
      Parameter.optional(
          "near-offset",
          DISTANCE,
          "Distance to the first receiver of an end-on spread or a well. Default: twice the spacing.");
  private static final Parameter<Double> JITTER =
      Parameter.withDefault(
          "jitter",
          DISTANCE,
          "0 m",
          "Most that a receiver strays from its station, drawn anew in each shot.");
  private static final Parameter<Double> FREQUENCY =
      Parameter.optional(
          "frequency",
          Types.frequency().where("from 1 Hz", f -> f >= 1),
          "Peak frequency of reflections; ground roll has 0.4 of it. Default: 25 Hz, or less if the sampling needs it.");
  private static final Parameter<VelocityField> VELOCITY =
      Parameter.optional(
          "velocity",
          Types.velocityField().where("one table over time", v -> v.functions().size() == 1),
          "NMO velocity of the reflections. Default: see above.");
  private static final Parameter<Double> WATER_BOTTOM =
      Parameter.optional(
          "water-bottom",
          Types.duration(),
          "Two-way time of a sea floor, which makes the record marine.");
  private static final Parameter<Double> REFLECTIONS =
      component("reflections", 1, "Height of the reflections.");
  private static final Parameter<Double> MULTIPLES =
      component("multiples", 1.5, "Height of the first multiple.");
  private static final Parameter<Double> GROUND_ROLL =
      component("ground-roll", 15, "Height of the ground roll at the source.");
  private static final int DIRECT_WAVE = 10;
  private static final Parameter<Double> DOWNGOING =
      Parameter.optional(
          "downgoing",
          height(DIRECT_WAVE),
          "Height of the direct wave in a well. Default: " + DIRECT_WAVE + ".");
  private static final Parameter<Double> NOISE =
      component("noise", 0.05, "RMS of the random noise.");
  private static final Parameter<Integer> SEED =
      Parameter.withDefault(
          "seed",
          Types.integer(0, Integer.MAX_VALUE),
          1,
          "Picks the layers, and all else that is random.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "synthetic",
              StepInfo.Kind.SOURCE,
              "Makes shots with reflections, multiples, ground roll and random noise",
              """
              Makes shot gathers to try filters on, with the headers that sorting and stacking need. \
              Source and receivers roll along x from shot to shot.

              Reflections come from gently folded layers, with the NMO velocity \
              {0 s: 1800 m/s, 6 s: 4200 m/s}. Multiples move out at 1500 m/s. Ground roll has two \
              dispersive modes, with phase velocities of 480 to 750 m/s and 850 to 1150 m/s.

              With water-bottom the layers lie flat under a sea floor, so that a shot is also a CMP \
              gather. Their velocity rises from 1500 m/s at the sea floor by 400 m/s each second. The \
              multiples are the sea floor's and the peg-legs of every layer, and there is no ground \
              roll unless it is asked for.

              With spread: well the record is a zero-offset VSP, with the depth in offset and gelev. \
              Its components are the upgoing reflections, the downgoing waves and the random noise.

              A clean record flatters a filter. With rough: true it has what the field adds: statics, \
              uneven coupling, decay, dense layers, AVO, imperfect moveout and scattered ground roll.

              Set a component to 0 or off to leave it out. The others stay as they were, so \
              {multiples: off, ground-roll: off, noise: off} gives the signal of the same seed alone.

              A shot holds at most 100 million samples.""",
              "synthetic: {shots: 2, seed: 7}"),
          Stream.of(
                  List.<Parameter<?>>of(
                      SHOTS,
                      TRACES,
                      LINES,
                      SAMPLES,
                      INTERVAL,
                      SPACING,
                      LINE_SPACING,
                      SHOT_SPACING,
                      SPREAD,
                      NEAR_OFFSET,
                      JITTER,
                      FREQUENCY,
                      VELOCITY,
                      WATER_BOTTOM,
                      REFLECTIONS,
                      MULTIPLES,
                      GROUND_ROLL,
                      DOWNGOING,
                      NOISE,
                      SEED),
                  Roughness.PARAMETERS)
              .flatMap(List::stream)
              .toList(),
          SyntheticStep::new);

  private final Settings settings;
  private final TimeAxis axis;
  private final RollingSpread spread;
  private final Reflectors primaries;
  private final Reflectors multiples;
  private final GroundRoll groundRoll;
  private final double rollHeight;
  private final Roughness roughness;
  private final @Nullable WellSurvey well;

  private SyntheticStep(Settings settings) {
    this.settings = settings;
    axis = new TimeAxis(settings.get(SAMPLES), settings.get(INTERVAL), 0);
    spread = spread(settings);
    if ((long) spread.size() * Math.max(axis.count(), 500) > MAX_SAMPLES) {
      throw new UsageException(
          "a shot may hold 200000 traces and 100 million samples; lower traces, lines or samples");
    }
    double highest = axis.nyquist() / 3;
    double frequency = settings.find(FREQUENCY).orElse(Math.min(USUAL_FREQUENCY, highest));
    if (frequency > highest) {
      throw new UsageException(
          FREQUENCY,
          "a peak above "
              + Dimension.FREQUENCY.format(highest)
              + " would alias; lower it, or the interval");
    }
    Optional<Double> seaFloor = settings.find(WATER_BOTTOM);
    boolean sea = seaFloor.isPresent();
    boolean quiet = sea || isWell(settings);
    roughness = Roughness.of(settings, settings.get(SEED), frequency, axis.end(), quiet);
    VelocityFunction velocity =
        settings
            .find(VELOCITY)
            .map(field -> field.functions().get(0))
            .orElse(sea ? rising(seaFloor.get(), Reflectors.WATER_VELOCITY) : rising(0, 1800));
    primaries =
        sea
            ? Reflectors.atSea(axis, frequency, roughness, velocity, seaFloor.get())
            : Reflectors.onLand(axis, frequency, roughness, velocity);
    multiples = sea ? primaries.pegLegs() : primaries.reverberation();
    groundRoll = new GroundRoll(axis, 0.4 * frequency);
    rollHeight = sea && !settings.isGiven(GROUND_ROLL) ? 0 : settings.get(GROUND_ROLL);
    well =
        isWell(settings)
            ? new WellSurvey(
                spread, velocity, primaries, frequency, new SplittableRandom(-settings.get(SEED)))
            : null;
  }

  /** Whether the receivers hang in a well, and no parameter says otherwise. */
  private static boolean isWell(Settings settings) {
    boolean well = settings.find(SPREAD).equals(Optional.of(SourcePlace.WELL));
    List<Parameter<Double>> foreign =
        well ? List.of(WATER_BOTTOM, MULTIPLES, GROUND_ROLL) : List.of(DOWNGOING);
    for (Parameter<Double> parameter : foreign) {
      if (settings.isGiven(parameter) && settings.get(parameter) > 0) {
        throw new UsageException(
            parameter, well ? "has no place in a well; leave it out" : "needs spread: well");
      }
    }
    if (well && settings.get(LINES) > 1) {
      throw new UsageException(LINES, "must be 1 in a well");
    }
    return well;
  }

  /** Gains 400 m/s each second, for 6 s. */
  private static VelocityFunction rising(double time, double velocity) {
    return new VelocityFunction(
        new double[] {time, time + 6}, new double[] {velocity, velocity + 2400});
  }

  private static Parameter<Double> component(String name, double usual, String help) {
    return Parameter.withDefault(name, height(usual), Dimension.NUMBER.format(usual), help);
  }

  private static Type<Double> height(double usual) {
    Type<Double> number = Types.number(0, 1e12);
    return Type.of(
        "number from 0, on or off",
        Map.of("type", List.of("number", "boolean", "string")),
        (value, scope) ->
            value.asText().matches("\\p{Alpha}+")
                ? (Types.bool().parse(value, scope) ? usual : 0)
                : number.parse(value, scope));
  }

  private static RollingSpread spread(Settings settings) {
    int traces = settings.get(TRACES);
    int lines = settings.get(LINES);
    double spacing = settings.get(SPACING);
    boolean endOn = lines == 1 || settings.isGiven(NEAR_OFFSET);
    boolean split = settings.find(SPREAD).map(SourcePlace.SPLIT::equals).orElse(!endOn);
    if (split && settings.isGiven(NEAR_OFFSET)) {
      throw new UsageException(
          NEAR_OFFSET, "belongs to an end-on spread; leave it out, or give spread: end-on");
    }
    return new RollingSpread(
        traces,
        lines,
        spacing,
        settings.find(LINE_SPACING).orElse(spacing),
        split ? -spacing * (traces - 1) / 2 : settings.find(NEAR_OFFSET).orElse(2 * spacing),
        settings.find(SHOT_SPACING).orElse(2 * spacing),
        settings.get(JITTER));
  }

  @Override
  public Layout prepare(Context context) {
    return Layout.of(axis)
        .withGrouping(Layout.Grouping.GATHERS, List.of(HeaderKey.FLDR))
        .withLargestGather(spread.size());
  }

  @Override
  public long gathers() {
    return settings.get(SHOTS);
  }

  @Override
  public Gather gather(long index, Context context) {
    var shot = new SplittableRandom(((index + 1) << 32) + settings.get(SEED));
    long[] seeds = shot.longs(spread.size()).toArray();
    double last = spread.first() + (spread.traces() - 1) * spread.spacing();
    double halfWidth = (spread.lines() - 1) * spread.lineSpacing() / 2;
    List<Obstacle> obstacles =
        GroundRoll.obstacles(roughness.scattering(), spread.first(), last, halfWidth, shot);
    Trace[] traces = new Trace[seeds.length];
    context.parallel(
        traces.length,
        channel ->
            traces[channel] =
                trace(index, channel, obstacles, new SplittableRandom(seeds[channel])));
    return Gather.of(axis, List.of(traces));
  }

  private Trace trace(long shot, int channel, List<Obstacle> obstacles, SplittableRandom random) {
    Header header =
        well == null ? spread.header(shot, channel, random) : well.header(shot, channel, random);
    float[] samples = new float[axis.count()];
    double noise = settings.get(NOISE);
    if (noise > 0) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) (noise * random.nextGaussian());
      }
    }
    if (well != null) {
      double up = settings.get(REFLECTIONS);
      well.addTo(
          samples,
          up,
          settings.find(DOWNGOING).orElse((double) DIRECT_WAVE),
          header,
          roughness.station(channel));
      return Trace.of(header, samples);
    }
    double sx = header.get(HeaderKey.SX);
    double gx = header.get(HeaderKey.GX);
    double across = header.get(HeaderKey.GY) - header.get(HeaderKey.SY);
    double distance = Math.hypot(gx - sx, across);
    Station station = roughness.station(spread.station(shot, channel));
    primaries.addTo(samples, settings.get(REFLECTIONS), distance, (sx + gx) / 2, station);
    multiples.addTo(samples, settings.get(MULTIPLES), distance, (sx + gx) / 2, station);
    groundRoll.addTo(samples, rollHeight, gx - sx, across, station, obstacles);
    return Trace.of(header, samples);
  }
}
