package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code ground-roll} on rough shots. Scores weigh by time, so that late reflections count. */
class GroundRollTest {
  private static final String LINE = "traces: 120, spacing: 20, spread: split";
  private static final String SWATH = "traces: 64, lines: 4, spacing: 25, line-spacing: 200";
  private static final String SIGNAL = ", ground-roll: off, noise: off";
  private static final String NOISY = ", noise: 0.005";
  private static final String BLIND = "ground-roll: {noise: [400, 1200]}";
  private static final String NO_GEOMETRY =
      "set-header: {values: {offset: 0, sx: 0, sy: 0, gx: 0, gy: 0}}";

  @TempDir Path folder;

  private static String step(double error) {
    return "ground-roll: {noise: [400, 1200], velocity: {0 s: %d, 6 s: %d}}"
        .formatted(Math.round(1800 * error), Math.round(4200 * error));
  }

  private Path fresh() {
    return folder.resolve(UUID.randomUUID() + ".sgy");
  }

  private Path flow(Path output, String shot, String... steps) throws IOException {
    String source = "synthetic: {rough: true, multiples: off, samples: 500, " + shot + "}";
    return Cli.flow(
        folder,
        Stream.concat(Stream.of(source), Stream.of(steps))
            .collect(Collectors.joining("\n- ", "steps:\n- ", "\n- write: " + output + "\n")));
  }

  private Path run(String shot, String... steps) throws IOException {
    Path output = fresh();
    Cli.ok("run", flow(output, shot, steps));
    return output;
  }

  private Cli attempt(String shot, String... steps) throws IOException {
    return Cli.run("run", flow(fresh(), shot, steps));
  }

  private static float[][] timesTime(Path file) throws IOException {
    float[][] traces = Cli.samples(file);
    for (float[] trace : traces) {
      for (int t = 0; t < trace.length; t++) {
        trace[t] *= t;
      }
    }
    return traces;
  }

  private static double score(Path output, Path signal) throws IOException {
    return Cli.score(timesTime(output), timesTime(signal));
  }

  private double score(String shot, String before, String step) throws IOException {
    return score(run(shot + NOISY, before, step), run(shot + SIGNAL, before));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LINE + " | kill: {where: {tracf: 55}} | 17",
        LINE + ", jitter: 6, seed: 2 | kill: {where: {tracf: 70..82}} | 18",
        "traces: 100, seed: 3 | kill: {where: {tracf: 1}} | 16",
        "traces: 48, spacing: 67, spread: split | kill: {where: {tracf: 9}} | 13",
        SWATH + " | kill: {where: {tracf: 90}} | 16"
      })
  void theGroundRollGoesOnEverySpread(String shot, String kill, double least) throws IOException {
    assertThat(score(run(shot + NOISY, kill), run(shot + SIGNAL, kill))).isNegative();
    assertThat(score(shot, kill, step(1))).isGreaterThan(least);
  }

  @Test
  void aCrookedLineIsFollowed() throws IOException {
    // Receivers move round the source, so that their offsets hold.
    String bend = "set-header: {values: {gy: 0.3 * abs(gx - sx), gx: sx + 0.954 * (gx - sx)}}";
    assertThat(score(LINE, bend, step(1))).isGreaterThan(17);
  }

  @Test
  void linesThatDifferAreNotForcedAlike() throws IOException {
    // With another seed, half of the lines see other layers.
    String north = "select: {where: {tracf: 1..128}}";
    String south = "select: {where: {tracf: 129..256}}";
    Path[] joined = {fresh(), fresh()};
    for (int k = 0; k < 2; k++) {
      String shot = SWATH + (k == 0 ? NOISY : SIGNAL);
      String read =
          "read: {path: [%s, %s], gather: fldr}"
              .formatted(run(shot, north), run(shot + ", seed: 5", south));
      Cli.ok(
          "run",
          Cli.flow(
              folder,
              "steps:\n- %s\n- %s\n- write: %s"
                  .formatted(read, k == 0 ? step(1) : "kill: {where: {tracf: 0}}", joined[k])));
    }
    assertThat(score(joined[0], joined[1])).isGreaterThan(16);
  }

  @Test
  void theVelocityMayBeOffOrMissing() throws IOException {
    Path signal = run(LINE + SIGNAL);
    double exact = score(run(LINE + NOISY, step(1)), signal);
    for (String step : new String[] {step(0.95), step(1.05), BLIND}) {
      assertThat(score(run(LINE + NOISY, step), signal)).as(step).isGreaterThan(exact - 1);
    }
  }

  @Test
  void aShotWithoutNoiseIsLeftAlone() throws IOException {
    for (String shot : new String[] {LINE + SIGNAL, SWATH + SIGNAL}) {
      assertThat(score(run(shot, step(1)), run(shot))).isGreaterThan(30);
      assertThat(score(run(shot, BLIND), run(shot))).isGreaterThan(30);
    }
  }

  @Test
  void nothingChangesBeforeTheNoiseCanArrive() throws IOException {
    // The first trace lies 1190 m out, which takes the fastest noise 248 samples.
    float[] before = Cli.samples(run(LINE + NOISY))[0];
    float[] after = Cli.samples(run(LINE + NOISY, step(1)))[0];
    assertThat(Arrays.copyOf(after, 200)).isEqualTo(Arrays.copyOf(before, 200));
    assertThat(after).isNotEqualTo(before);
  }

  @Test
  void aSpreadTenTimesSmallerNeedsNoOtherSettings() throws IOException {
    String small =
        "traces: 120, spacing: 2, spread: split, interval: 0.4 ms, frequency: 250 Hz,"
            + " velocity: {0 s: 1800, 0.6 s: 4200}";
    assertThat(score(run(small + NOISY, BLIND), run(small + SIGNAL))).isGreaterThan(25);
  }

  @Test
  void threadsAndTraceOrderChangeNothing() throws IOException {
    String shot = "traces: 200, spacing: 25, spread: split" + NOISY;
    Path one = fresh();
    Path three = fresh();
    Cli.ok("run", flow(one, shot, step(1)), "--threads", 1);
    Cli.ok(
        "run",
        flow(three, shot, "sort: {by: [fldr, -tracf]}", step(1), "sort: {by: [fldr, tracf]}"),
        "--threads",
        3);
    assertThat(Cli.samples(three)).isDeepEqualTo(Cli.samples(one));
  }

  @Test
  void withoutOffsetsItAsksForDipsAndFindsTheSource() throws IOException {
    Cli refused = attempt(LINE, NO_GEOMETRY, BLIND);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("velocities need offsets", "ms/trace");
    String dips = "ground-roll: {noise: [16 ms/trace, 50 ms/trace]}";
    assertThat(attempt(LINE, NO_GEOMETRY, dips).err())
        .contains("the source is taken to lie at trace 6");
    assertThat(score(LINE, NO_GEOMETRY, dips)).isGreaterThan(17);
  }

  @Test
  void aRangeThatOverlapsTheReflectionsIsNamed() throws IOException {
    Cli refused = attempt(LINE, "ground-roll: {noise: [400, 2000], velocity: 1900}");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("overlaps the reflections");
    String wide = "ground-roll: {noise: [400, 4000]}";
    assertThat(attempt(LINE, wide).err()).contains("may overlap the reflections");
    assertThat(attempt(LINE, BLIND).err()).doesNotContain("overlap");
    assertThat(score(run(LINE + NOISY, wide), run(LINE + SIGNAL))).isGreaterThan(17);
  }

  @Test
  void aVelocityInFeetIsNoticed() throws IOException {
    String step = "ground-roll: {noise: [400, 1200], velocity: %d}";
    assertThat(attempt(LINE, step.formatted(7200)).err()).contains("check its unit");
    assertThat(attempt(LINE, step.formatted(2200)).err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "traces: 1 | kill: {where: {tracf: 0}} | unfiltered",
        "traces: 5 | kill: {where: {tracf: 0}} | only 5 live traces",
        "traces: 30 | kill: {where: {fldr: 1}} | dead",
        "traces: 30, near-offset: 3 km | kill: {where: {tracf: 0}} | after its record ends"
      })
  void aGatherThatCannotBeFilteredPassesWithAMessage(String shot, String kill, String message)
      throws IOException {
    Path output = fresh();
    assertThat(Cli.ok("run", flow(output, shot, kill, BLIND)).err()).contains(message);
    assertThat(Cli.samples(output)).isDeepEqualTo(Cli.samples(run(shot, kill)));
  }

  @ParameterizedTest
  @CsvSource({"land-rough, 19", "swath, 18"})
  void theRoughCasesAreRecovered(String name, double least) throws IOException {
    Path output = fresh();
    Path input = Cli.shared("cases/" + name + ".sgy");
    Cli.ok("run", "../bench/flows/" + name + ".yaml", "input=" + input, "output=" + output);
    float[][] signal = timesTime(Cli.shared("cases/" + name + "-signal.sgy"));
    var traces = Cli.traces(output);
    for (int i = 0; i < signal.length; i++) {
      signal[i] = traces.get(i).isLive() ? signal[i] : new float[signal[i].length];
    }
    assertThat(Cli.score(timesTime(output), signal)).isGreaterThan(least);
  }

  @Test
  void theStrattonConeGoesAndTheReflectionsBesideItStay() throws IOException {
    Path input = Cli.shared("data/field/stratton_1line.sgy");
    Path output = fresh();
    Cli.ok("run", "../bench/flows/stratton.yaml", "input=" + input, "output=" + output);
    float[][] before = Cli.samples(input);
    float[][] after = Cli.samples(output);
    // Beside the cone, under a tenth of the energy changes.
    assertThat(Cli.score(window(after, 38, 50, 480), window(before, 38, 50, 480)))
        .isGreaterThan(10);
    // What went from the cone is over three times what is left.
    assertThat(Cli.score(window(before, 19, 24, 380), window(after, 19, 24, 380))).isLessThan(-5);
  }

  private static float[][] window(float[][] traces, int from, int to, int start) {
    return Arrays.stream(traces, from, to)
        .map(trace -> Arrays.copyOfRange(trace, start, start + 120))
        .toArray(float[][]::new);
  }
}
