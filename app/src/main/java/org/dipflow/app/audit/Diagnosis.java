package org.dipflow.app.audit;

import static org.dipflow.app.velocity.VelocityAnalysis.SLOWEST_WATER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dipflow.app.sample.GatherSample;
import org.dipflow.app.sample.SpectralBalance;
import org.dipflow.app.velocity.VelocityAnalysis;
import org.dipflow.app.velocity.VelocityPicks;
import org.dipflow.app.waves.CoherentWave;
import org.dipflow.app.waves.NoiseCone;
import org.dipflow.app.waves.PlaneWavePick;
import org.dipflow.app.waves.WaveFindings;
import org.dipflow.internal.dsp.Loop;

/** What a sample holds: which kind of gather it is, what is its signal, and what is its noise. */
public final class Diagnosis {
  /** How the reflections lie in the traces. */
  public enum Kind {
    /** Along hyperbolas whose velocities could be picked. */
    MOVEOUT("gathers with reflections on hyperbolas"),
    /** Flat, since the offsets are small beside the depths. */
    SHORT_SPREAD("gathers on a spread too short for moveout"),
    /** Flat, though the offsets are long. */
    FLATTENED("gathers whose moveout has been removed"),
    /** Running back against the direct wave. */
    WELL("a vertical seismic profile"),
    /** Unseen, in gathers that have offsets. */
    OBSCURE("gathers with no clear reflections"),
    /** At their own dips, in gathers without offsets. */
    NO_OFFSETS("gathers without offsets"),
    /** At their own dips, in a section or cube. */
    STACK("stacked or zero-offset data");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    /** The kind as the user reads it. */
    public String words() {
      return words;
    }
  }

  /** A hyperbola is nowhere slower than its velocity; this leaves room for the picks' error. */
  private static final double BELOW_REFLECTIONS = 0.8;

  /** Surface and shear waves travel at no more than this part of the first breaks' velocity. */
  public static final double SHEAR = 0.6;

  /** A wave with less of the energy is not worth a filter of its own. */
  private static final double WORTH = 0.04;

  private final GatherSample sample;
  private final WaveFindings waves;
  private final Optional<VelocityAnalysis> velocities;
  private final Kind kind;
  private final double firstFlatEvent;
  private final double slowLimit;
  private final List<CoherentWave> noise;
  private final Optional<NoiseCone> cone;

  /** Measures a sample. */
  public Diagnosis(GatherSample sample, Loop loop) {
    this.sample = sample;
    waves = WaveFindings.of(sample.gathers(), sample.isStacked());
    Optional<VelocityAnalysis> analysis =
        sample.first().hasOffsets()
            ? Optional.of(new VelocityAnalysis(sample, VelocityAnalysis.usualRange(sample), loop))
            : Optional.empty();
    kind = analysis.map(this::kindOf).orElse(sample.isStacked() ? Kind.STACK : Kind.NO_OFFSETS);
    velocities = analysis.filter(each -> kind == Kind.MOVEOUT);
    firstFlatEvent = analysis.map(VelocityAnalysis::firstFlatEvent).orElse(0.0);
    slowLimit = findSlowLimit();
    noise = findNoise();
    boolean surface = kind == Kind.MOVEOUT || kind == Kind.SHORT_SPREAD || kind == Kind.OBSCURE;
    // At sea the near traces are loud for other reasons.
    boolean marine = velocities.filter(VelocityAnalysis::isMarine).isPresent();
    cone = surface && !marine ? NoiseCone.find(sample.gathers(), slowLimit) : Optional.empty();
  }

  private Kind kindOf(VelocityAnalysis analysis) {
    if (isWell()) {
      return Kind.WELL;
    } else if (analysis.hasPicks()) {
      return Kind.MOVEOUT;
    } else if (!analysis.isFlat()) {
      return Kind.OBSCURE;
    }
    return isShort(analysis.frequency()) ? Kind.SHORT_SPREAD : Kind.FLATTENED;
  }

  /** Whether a reflection from half the record, uncorrected, is late by less than a period. */
  private boolean isShort(double frequency) {
    double time = sample.first().gather().time().end() / 2;
    return (Math.hypot(time, sample.farthest() / (2 * SLOWEST_WATER)) - time) * frequency <= 1;
  }

  /**
   * In a well, body waves that run away from the source hold most of the energy, and the rest runs
   * back at the same speed. At the surface next to nothing runs back, and much is nearly flat.
   */
  private boolean isWell() {
    if (!waves.radial() || waves.sample().isArea() || !waves.isDominatedByDip()) {
      return false;
    }
    double direct = waves.waves().get(0).slowness();
    Predicate<PlaneWavePick> alike =
        pick -> pick.slowness() > direct / 1.6 && pick.slowness() < 1.6 * direct;
    double down = waves.share(alike.and(pick -> pick.vector().x() > 0));
    double up = waves.share(alike.and(pick -> pick.vector().x() < 0));
    double flatter = waves.share(pick -> pick.slowness() <= direct / 1.6);
    return sample.first().isWell()
        || (direct < 1 / SLOWEST_WATER && down > 0.4 && up > 0.005 && up > 2 * flatter);
  }

  private double findSlowLimit() {
    if (velocities.isPresent()) {
      return BELOW_REFLECTIONS
          * velocities.get().primaries().stream()
              .mapToDouble(VelocityPicks.Pick::velocity)
              .min()
              .orElseThrow();
    }
    boolean firstBreaks = kind == Kind.OBSCURE && waves.isDominatedByDip();
    return Math.max(SLOWEST_WATER, firstBreaks ? SHEAR / waves.waves().get(0).slowness() : 0);
  }

  private List<CoherentWave> findNoise() {
    if (kind == Kind.WELL) {
      return waves.waves().stream().filter(CoherentWave::goesForward).toList();
    }
    boolean metric = waves.sample().isMetric();
    List<CoherentWave> found = new ArrayList<>();
    if (kind != Kind.STACK && metric) {
      waves.waves().stream().filter(wave -> wave.slowness() > 1 / slowLimit).forEach(found::add);
    }
    if (kind != Kind.MOVEOUT) {
      crossing().stream().filter(wave -> !found.contains(wave)).forEach(found::add);
    }
    if (kind == Kind.NO_OFFSETS && !metric && found.isEmpty()) {
      // A spread is laid out so that it does not alias the reflections.
      waves.waves().stream().filter(CoherentWave::isAliased).forEach(found::add);
    }
    return found.stream().mapToDouble(CoherentWave::share).sum() < WORTH
        ? List.of()
        : waves.waves().stream().filter(found::contains).toList();
  }

  /**
   * The steep waves that cut across much gentler events, with hardly any dips between the two.
   * Folds and diffractions have all dips up to their steepest, and so are left alone.
   */
  private List<CoherentWave> crossing() {
    List<CoherentWave> steep =
        waves.waves().stream()
            .filter(wave -> wave.frequency() > 0.25 * wave.aliasFrequency())
            .sorted(Comparator.comparingDouble(CoherentWave::slowness))
            .toList();
    for (int first = 0; first < steep.size(); first++) {
      double edge = steep.get(first).leastSlowness();
      List<CoherentWave> rest = steep.subList(first, steep.size());
      double gap = waves.share(pick -> pick.slowness() > edge / 2 && pick.slowness() < edge / 1.2);
      if (waves.share(pick -> pick.slowness() < edge / 3) > 0.15
          && gap < 0.25 * rest.stream().mapToDouble(CoherentWave::share).sum()) {
        return rest;
      }
    }
    return List.of();
  }

  /** What was measured. */
  public GatherSample sample() {
    return sample;
  }

  /** How the reflections lie. */
  public Kind kind() {
    return kind;
  }

  /** The linear events. */
  public WaveFindings waves() {
    return waves;
  }

  /** The velocity analysis, if it picked reflections. */
  public Optional<VelocityAnalysis> velocities() {
    return velocities;
  }

  /** The linear events that cannot be reflections, the most prominent first. */
  public List<CoherentWave> noise() {
    return noise;
  }

  /** The cone of slow noise from the source. */
  public Optional<NoiseCone> cone() {
    return cone;
  }

  /** The most that a surface wave's velocity can be under these reflections, in m/s. */
  public double fastestSurfaceWave() {
    return velocities.isPresent() ? SHEAR * slowLimit / BELOW_REFLECTIONS : SHEAR * slowLimit;
  }

  /**
   * A velocity in m/s for reflections that waves from the source hide: that of the first breaks, or
   * of soft rock. There is none if no such wave dominates.
   */
  Optional<Double> hiddenVelocity() {
    return waves.radial() && waves.isDominatedByDip() && waves.waves().get(0).goesForward()
        ? Optional.of(slowLimit / SHEAR)
        : Optional.empty();
  }

  /** Whether all but the earliest reflections are flat, because the offsets are small. */
  public boolean isShortSpread() {
    return kind == Kind.SHORT_SPREAD
        || velocities
            .filter(picks -> isShort(picks.frequency()))
            .filter(picks -> steepestReflection() < 0.5 / slowLimit)
            .isPresent();
  }

  /**
   * The slope h / (v² t) at the farthest offset of a reflection from an eighth of the record, in
   * s/m. Without picks it has the velocity of water.
   */
  public double steepestReflection() {
    double t0 = sample.first().gather().time().end() / 8;
    double v =
        velocities.map(all -> all.places().get(0).picks().function().at(t0)).orElse(SLOWEST_WATER);
    return sample.farthest() / (v * v * Math.hypot(t0, sample.farthest() / v));
  }

  /** The time of the first strong event with no moveout, in seconds; 0 without offsets. */
  public double firstFlatEvent() {
    return firstFlatEvent;
  }

  /** The middle of the data's band, in Hz. */
  public double frequency() {
    return new SpectralBalance(sample.gathers()).frequency();
  }

  /** The plane waves that may be signal. */
  public List<PlaneWavePick> signal() {
    if (kind == Kind.WELL) {
      double direct = waves.waves().get(0).slowness();
      return waves.picks(pick -> pick.vector().x() < 0 && pick.slowness() < 1.6 * direct);
    }
    double limit =
        noise.stream().mapToDouble(CoherentWave::leastSlowness).min().orElse(Double.MAX_VALUE) / 2;
    return waves.picks(pick -> pick.slowness() < limit);
  }
}
