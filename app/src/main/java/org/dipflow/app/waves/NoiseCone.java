package org.dipflow.app.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.app.sample.Quantiles;
import org.dipflow.app.sample.SampleSpectrum;
import org.dipflow.app.sample.SampledGather;
import org.dipflow.internal.dsp.CosineRamp;
import org.dipflow.internal.dsp.RmsEnvelope;
import org.dipflow.internal.dsp.ZeroPhaseFilter;
import org.dipflow.spi.data.TimeAxis;

/**
 * Slow noise as the eye finds it: a cone of offset over time in which the lower frequencies are
 * louder than on the other traces at that time. It needs no coherence between traces, so aliasing
 * and scattering do not hide it.
 *
 * @param slowest the cone's edges as group velocities, in m/s
 * @param frequency below which it was measured, in Hz
 * @param excess the greatest ratio of amplitude to that of the quiet traces
 */
public record NoiseCone(double slowest, double fastest, double frequency, double excess) {
  private static final int MOST_TRACES = 96;
  private static final int TIMES = 150;
  private static final int CELLS = 36;
  private static final double CELLS_AN_E_FOLD = 10;
  private static final int LEAST_VALUES = 20;

  /** A cone must be this much louder than the quietest quarter of the traces. */
  private static final double LOUD = 2;

  /** The cone of some gathers with offsets, if there is one that is slower than a limit in m/s. */
  public static Optional<NoiseCone> find(List<SampledGather> gathers, double limit) {
    TimeAxis time = gathers.get(0).gather().time();
    double cut = SampleSpectrum.of(gathers).quantile(0.35);
    var lowPass =
        new ZeroPhaseFilter(
            time.count(), time.interval(), f -> CosineRamp.down(f, 0.8 * cut, 1.3 * cut), cut / 2);
    List<DoubleStream.Builder> cells = new ArrayList<>();
    IntStream.range(0, CELLS).forEach(cell -> cells.add(DoubleStream.builder()));
    for (SampledGather gather : gathers) {
      add(gather, lowPass, (int) Math.ceil(1 / (cut * time.interval())), limit, cells);
    }
    double[] level =
        cells.stream()
            .map(cell -> cell.build().toArray())
            .mapToDouble(
                all -> all.length < LEAST_VALUES ? 0 : Quantiles.median(Arrays.stream(all)))
            .toArray();
    int top = IntStream.range(0, CELLS).reduce((a, b) -> level[b] > level[a] ? b : a).orElseThrow();
    if (level[top] < LOUD || top == 0) {
      return Optional.empty();
    }
    // The edges lie at half the height in decibels.
    double edge = Math.sqrt(level[top] * Math.sqrt(LOUD));
    int fast = top;
    int slow = top;
    while (fast > 0 && level[fast - 1] > edge) {
      fast--;
    }
    while (slow < CELLS - 1 && level[slow + 1] > edge) {
      slow++;
    }
    return Optional.of(
        new NoiseCone(
            limit * Math.exp(-(slow + 1) / CELLS_AN_E_FOLD),
            limit * Math.exp(-fast / CELLS_AN_E_FOLD),
            cut,
            level[top]));
  }

  /** Puts each trace's loudness at some times into the cell of its offset over time. */
  private static void add(
      SampledGather gather,
      ZeroPhaseFilter lowPass,
      int half,
      double limit,
      List<DoubleStream.Builder> cells) {
    int[] traces = gather.someLive(MOST_TRACES);
    float[][] loudness =
        IntStream.of(traces)
            .mapToObj(i -> RmsEnvelope.rms(lowPass.apply(gather.samples(i)), half))
            .toArray(float[][]::new);
    int count = gather.gather().time().count();
    for (int step = 0; step < Math.min(TIMES, count); step++) {
      int t = (int) ((long) step * count / Math.min(TIMES, count));
      // Traces that no reflection has reached yet are quiet for another reason.
      int[] reached =
          IntStream.range(0, traces.length)
              .filter(k -> gather.samples(traces[k])[t] != 0)
              .filter(k -> gather.distance(traces[k]) < 1.5 * limit * gather.time(traces[k]).at(t))
              .toArray();
      double quiet = Quantiles.of(IntStream.of(reached).mapToDouble(k -> loudness[k][t]), 0.25);
      for (int k : reached) {
        double velocity = gather.distance(traces[k]) / gather.time(traces[k]).at(t);
        double cell = CELLS_AN_E_FOLD * Math.log(limit / velocity);
        if (cell >= 0 && cell < CELLS) {
          cells.get((int) cell).add(loudness[k][t] / quiet);
        }
      }
    }
  }
}
