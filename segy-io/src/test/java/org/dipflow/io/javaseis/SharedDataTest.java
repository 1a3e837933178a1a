package org.dipflow.io.javaseis;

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
import java.util.Map;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Datasets that jseisio and SeisSpace wrote. */
class SharedDataTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"float4d", "int16_3d_odd"})
  void readsWhatJseisioReads(String name) throws IOException {
    List<Trace> traces = Fixtures.traces(Fixtures.shared(name + ".js"));
    ByteBuffer expected =
        ByteBuffer.wrap(Files.readAllBytes(Fixtures.shared(name + ".f32")))
            .order(ByteOrder.LITTLE_ENDIAN);
    List<String> rows = Files.readAllLines(Fixtures.shared(name + ".headers.csv"));
    String[] labels = rows.get(0).split(",", -1);
    assertThat(traces).hasSize(rows.size() - 1);
    for (int i = 0; i < traces.size(); i++) {
      float[] samples = new float[traces.get(i).samples().length];
      expected
          .slice(4 * i * samples.length, 4 * samples.length)
          .order(expected.order())
          .asFloatBuffer()
          .get(samples);
      assertThat(traces.get(i).samples()).isEqualTo(samples);
      String[] values = rows.get(i + 1).split(",", -1);
      for (int column = 2; !labels[column].contains("["); column++) {
        assertThat(traces.get(i).header().get(HeaderKey.parse(labels[column])))
            .as(labels[column])
            .isEqualTo(Double.parseDouble(values[column]));
      }
    }
  }

  @Test
  void gatherKeysPartTheFilledFrames() throws IOException {
    try (Dataset dataset = Fixtures.open(Fixtures.shared("float4d.js"))) {
      assertThat(dataset.gatherKeys()).containsExactly(HeaderKey.ILINE, HeaderKey.XLINE);
      assertThat(Fixtures.gathers(dataset))
          .extracting(Gather::size)
          .containsExactly(12, 7, 12, 1, 11, 12, 12, 5, 12, 12, 3);
      assertThat(dataset.time()).isEqualTo(new TimeAxis(250, 0.002, 0));
    }
  }

  @Test
  void readsSeisSpaceInFeet() throws IOException {
    Path synth = Fixtures.shared("synth.js");
    List<Trace> traces = Fixtures.traces(synth);
    assertThat(traces).hasSize(720);
    assertThat(Arrays.copyOfRange(traces.get(0).samples(), 98, 102))
        .containsExactly(new float[] {0.384237f, 0.820190f, 1, 0.820179f}, within(1e-6f));
    try (Dataset metric =
        Fixtures.open(synth, Map.of("units", "metres"), new Fixtures.Messages())) {
      assertThat(traces.get(5).header().get(HeaderKey.OFFSET))
          .isPositive()
          .isEqualTo(0.3048 * metric.headers(5, 1).get(0).get(HeaderKey.OFFSET));
    }
  }

  @Test
  void compressesAsSeisSpaceDoes() throws IOException {
    for (Trace trace : Fixtures.traces(Fixtures.shared("synth.js"))) {
      ByteBuffer record = ByteBuffer.allocate(1028).order(ByteOrder.LITTLE_ENDIAN);
      SampleCoding.compress(trace.samples(), record);
      // The scalars may move by a bit, as the decoded peak does.
      assertThat(Arrays.copyOfRange(record.array(), 24, 1026))
          .isEqualTo(Arrays.copyOfRange(trace.stored(), 24, 1026));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"float4d.js", "int16_3d_odd.js", "synth.js"})
  void aCopyKeepsEverything(String name) throws IOException {
    Path original = Fixtures.shared(name);
    Path copy = Fixtures.convert(original, folder.resolve("copy.js"));
    assertThat(Fixtures.framework(copy)).isEqualTo(Fixtures.framework(original));
    assertThat(copy.resolve("TraceMap")).hasSameBinaryContentAs(original.resolve("TraceMap"));
    List<Trace> before = Fixtures.traces(original);
    List<Trace> after = Fixtures.traces(copy);
    Fixtures.assertSameSamples(after, before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i).header().stored()).isEqualTo(before.get(i).header().stored());
    }
  }

  @Test
  void selectedFramesStayInTheirPlacesAndGainNewHeaders() throws IOException {
    try (Dataset dataset = Fixtures.open(Fixtures.shared("synth.js"))) {
      Gather chosen = Fixtures.gathers(dataset).get(7);
      Trace changed = chosen.traces().get(0);
      changed = changed.withHeader(changed.header().with(HeaderKey.GX, 304.8));
      Path out =
          Fixtures.write(
              folder.resolve("one.js"),
              Fixtures.layout(dataset).withSamplesChanged(),
              List.of(chosen.withTraces(List.of(changed))),
              Map.of());
      Framework framework = Fixtures.framework(out);
      assertThat(framework.axes()).hasSize(5);
      assertThat(framework.coding()).isEqualTo(SampleCoding.FLOAT);
      Header header = Fixtures.traces(out).get(0).header();
      assertThat(JavaSeisOrigin.frameOf(header.stored())).isEqualTo(7);
      assertThat(((JavaSeisOrigin) header.codec()).map().get(header.stored(), "REC_XD"))
          .isEqualTo(1000);
    }
  }

  @Test
  void gathersThatNoLongerFitBecomeFramesInTheirOrder() throws IOException {
    Path original = Fixtures.shared("float4d.js");
    try (Dataset first = Fixtures.open(original);
        Dataset second = Fixtures.open(Fixtures.convert(original, folder.resolve("second.js")))) {
      List<Gather> gathers = new ArrayList<>(Fixtures.gathers(first));
      Collections.reverse(gathers);
      gathers.addAll(Fixtures.gathers(second));
      Path out =
          Fixtures.write(folder.resolve("both.js"), Fixtures.layout(first), gathers, Map.of());
      assertThat(Fixtures.framework(out).axes())
          .extracting(FrameworkAxis::length)
          .containsExactly(250L, 12L, 22L);
      Fixtures.assertSameSamples(Fixtures.traces(out), Fixtures.flat(gathers));
      HeaderKey custom = HeaderKey.parse("T_LONG");
      assertThat(Fixtures.traces(out).stream().map(trace -> trace.header().get(custom)).toList())
          .isEqualTo(
              Fixtures.flat(gathers).stream().map(trace -> trace.header().get(custom)).toList());
    }
  }
}
