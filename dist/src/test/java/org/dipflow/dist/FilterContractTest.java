package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every filter promises. A new one joins through the example in its manual. */
class FilterContractTest {
  private static final int TRACES = 24;
  private static final int SAMPLES = 320;
  private static final int HEADER = 240;
  private static final int TRID = 28;
  // Places in the first of two shots.
  private static final int DEAD = 9;
  private static final int EMPTY = 20;
  private static final int SWEEP = TRACES;
  private static final String FLATTENING = "([nl]mo|first-breaks)";
  private static final String MIXED = "agc: 200 ms, lmo: 3000 m/s, subtract: adaptive";

  @TempDir static Path folder;
  private static List<Su> input;

  /** A trace as Seismic Unix stores it. */
  private record Su(byte[] header, float[] samples) {
    Su withCode(int trid) {
      byte[] changed = header.clone();
      ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN).putShort(TRID, (short) trid);
      return new Su(changed, samples.clone());
    }

    Su times(double factor) {
      float[] scaled = new float[SAMPLES];
      for (int t = 0; t < SAMPLES; t++) {
        scaled[t] = (float) (factor * samples[t]);
      }
      return new Su(header, scaled);
    }
  }

  @BeforeAll
  static void makeShots() throws IOException {
    input =
        run(
            "synthetic: {shots: 2, traces: " + TRACES + ", samples: " + SAMPLES + "}",
            "mute: {top: {time: 20 ms, velocity: 3000 m/s}, bottom: 1240 ms}",
            1);
    input.set(DEAD, input.get(DEAD).withCode(2));
    input.set(EMPTY, input.get(EMPTY).times(0));
    input.add(SWEEP, input.get(0).withCode(6));
    Arrays.fill(input.get(14).samples(), 100, 120, 0);
  }

  private static List<Su> run(String source, String step, int threads) throws IOException {
    Path output = folder.resolve(UUID.randomUUID() + ".su");
    String yaml =
        Stream.of(source, step, "write: {path: " + output.getFileName() + ", byte-order: little}")
            .map(entry -> "- " + entry.replace("\n", "\n  ") + "\n")
            .collect(Collectors.joining("", "steps:\n", ""));
    Cli.ok("run", Cli.flow(folder, yaml), "--threads", threads);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(output)).order(ByteOrder.LITTLE_ENDIAN);
    List<Su> traces = new ArrayList<>();
    while (bytes.hasRemaining()) {
      var trace = new Su(new byte[HEADER], new float[SAMPLES]);
      bytes.get(trace.header()).asFloatBuffer().get(trace.samples());
      bytes.position(bytes.position() + Float.BYTES * SAMPLES);
      traces.add(trace);
    }
    return traces;
  }

  private static List<Su> filter(String step, List<Su> traces, int threads) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(traces.size() * (HEADER + Float.BYTES * SAMPLES))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (Su trace : traces) {
      bytes.put(trace.header()).asFloatBuffer().put(trace.samples());
      bytes.position(bytes.position() + Float.BYTES * SAMPLES);
    }
    Path file = Files.write(folder.resolve(UUID.randomUUID() + ".su"), bytes.array());
    return run("read: {path: " + file.getFileName() + ", gather: fldr}", step, threads);
  }

  /** An entry of a flow with more options, less those that it sets itself. */
  private static String with(String entry, String options) {
    String result = entry.strip();
    for (String option : options.split(", (?=[a-z]+:)", -1)) {
      String name = option.replaceFirst(":.*", "").replaceFirst("^" + FLATTENING + "$", FLATTENING);
      if (!option.isEmpty() && !Pattern.compile("[{ ]" + name + ":").matcher(result).find()) {
        result =
            result.contains("\n")
                ? result + "\n  " + option
                : (result.contains(":") ? result : result + ": {}")
                    .replaceFirst("}$", ", " + option + "}")
                    .replace("{, ", "{");
      }
    }
    return result;
  }

  private static Stream<Arguments> filtersWith(String... options) {
    return ServiceLoader.load(Plugin.class).stream()
        .flatMap(plugin -> plugin.get().steps().stream())
        .map(StepFactory::info)
        .filter(info -> info.kind() == StepInfo.Kind.FILTER)
        .flatMap(
            info -> Stream.of(options).map(option -> Arguments.of(with(info.example(), option))));
  }

  static Stream<Arguments> eachOption() {
    return filtersWith(
        "",
        "agc: 200 ms",
        "nmo: {0 s: 1800, 3 s: 3000}",
        "lmo: 3000 m/s",
        "first-breaks: auto",
        "time: [200 ms, 600 ms]",
        "band: [0 Hz, 35 Hz]",
        "subtract: adaptive",
        "spacing: 12.5 m");
  }

  static Stream<Arguments> plainAndMixed() {
    return filtersWith("", MIXED);
  }

  /** The RMS difference, as a share of the RMS of what is expected. */
  private static double difference(List<Su> actual, List<Su> expected) {
    double error = 0;
    double energy = 0;
    for (int i = 0; i < expected.size(); i++) {
      for (int t = 0; i != DEAD && i != SWEEP && t < SAMPLES; t++) {
        error += Math.pow(actual.get(i).samples()[t] - expected.get(i).samples()[t], 2);
        energy += Math.pow(expected.get(i).samples()[t], 2);
      }
    }
    return Math.sqrt(error / energy);
  }

  @ParameterizedTest
  @MethodSource("eachOption")
  void signalPlusNoiseIsTheInput(String step) throws IOException {
    List<Su> signal = filter(step, input, 1);
    List<Su> noise = filter(with(step, "output: noise"), input, 1);
    assertThat(signal).hasSameSizeAs(input);
    assertThat(difference(signal, input)).as("the share removed").isBetween(1e-4, 1.5);
    for (int i = 0; i < input.size(); i++) {
      assertThat(signal.get(i).header()).isEqualTo(input.get(i).header());
      float[] sum = signal.get(i).samples().clone();
      float[] inMutes = new float[SAMPLES];
      for (int t = 0; t < SAMPLES; t++) {
        inMutes[t] = input.get(i).samples()[t] == 0 ? Math.abs(sum[t]) : 0;
        sum[t] += noise.get(i).samples()[t];
      }
      assertThat(sum).as("trace %d", i).containsExactly(input.get(i).samples(), within(1e-5f));
      assertThat(inMutes).as("the mutes of trace %d", i).containsOnly(0);
    }
    assertThat(signal.get(DEAD).samples()).isEqualTo(input.get(DEAD).samples());
    assertThat(signal.get(SWEEP).samples()).isEqualTo(input.get(SWEEP).samples());
  }

  @ParameterizedTest
  @MethodSource("plainAndMixed")
  void onlyTheLiveDataHasASay(String step) throws IOException {
    List<Su> expected = filter(step, input, 1);
    assertThat(difference(filter(step, input, 3), expected)).as("on three threads").isZero();

    List<Su> louder = new ArrayList<>(input);
    Stream.of(DEAD, SWEEP).forEach(i -> louder.set(i, input.get(i).times(1e6)));
    assertThat(difference(filter(step, louder, 1), expected))
        .as("with other dead and auxiliary samples")
        .isZero();

    List<Integer> order = new ArrayList<>(IntStream.range(0, input.size()).boxed().toList());
    Collections.shuffle(order.subList(0, SWEEP + 1), new Random(1));
    Collections.reverse(order.subList(SWEEP + 1, order.size()));
    List<Su> shuffled = filter(step, order.stream().map(input::get).toList(), 1);
    List<Su> restored =
        IntStream.range(0, order.size()).mapToObj(i -> shuffled.get(order.indexOf(i))).toList();
    assertThat(difference(restored, expected)).as("in another order").isZero();

    for (double factor : new double[] {1e-9, 1e9}) {
      List<Su> scaled = filter(step, input.stream().map(trace -> trace.times(factor)).toList(), 1);
      assertThat(
              difference(scaled.stream().map(trace -> trace.times(1 / factor)).toList(), expected))
          .as("times %s", factor)
          .isLessThan(1e-3);
    }
  }
}
