package org.dipflow.io.javaseis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  private static final TimeAxis TIME = new TimeAxis(130, 0.004, 0);

  @TempDir Path folder;

  private static Header randomHeader(Random random) {
    Map<HeaderKey, Double> values = new HashMap<>();
    for (HeaderKey key : HeaderKey.standard()) {
      double whole = key.type().bytes() == 2 ? (short) random.nextInt() : random.nextInt();
      double value =
          switch (key.quantity()) {
            case NUMBER -> key.type().isInteger() ? whole : random.nextFloat() / 1000;
            case TIME -> whole / 1000;
            default -> whole / 100;
          };
      values.put(key, random.nextInt(4) == 0 ? 0 : value);
    }
    values.put(HeaderKey.TRACL, (double) (random.nextLong() >> random.nextInt(64)));
    values.put(HeaderKey.TRID, random.nextInt(26) - 1.0);
    values.keySet().removeIf(key -> key.name().equals("ns") || key.name().equals("dt"));
    return Header.EMPTY.with(values);
  }

  @Test
  void everyStandardKeyAndSampleSurvives() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      var time =
          new TimeAxis(
              1 + random.nextInt(300), (1 + random.nextInt(9000)) / 1e6, random.nextInt(99) / -1e3);
      List<Gather> gathers = new ArrayList<>();
      for (Gather shot :
          Fixtures.shots(time, seed, random.ints(1 + random.nextInt(4), 1, 6).toArray())) {
        gathers.add(
            shot.withTraces(
                shot.traces().stream()
                    .map(trace -> Trace.of(randomHeader(random), trace.samples()))
                    .toList()));
      }
      Path first =
          Fixtures.write(
              folder.resolve(seed + "a.js"),
              Fixtures.layout(time, List.of(), gathers),
              gathers,
              Map.of());
      try (Dataset dataset =
          Fixtures.open(Fixtures.convert(first, folder.resolve(seed + "b.js")))) {
        assertThat(dataset.time()).isEqualTo(time);
        List<Gather> read = Fixtures.gathers(dataset);
        assertThat(read.stream().map(Gather::size).toList())
            .isEqualTo(gathers.stream().map(Gather::size).toList());
        List<Trace> before = Fixtures.flat(gathers);
        List<Trace> after = Fixtures.flat(read);
        Fixtures.assertSameSamples(after, before);
        for (int i = 0; i < before.size(); i++) {
          Header header = after.get(i).header();
          assertThat(after.get(i).kind()).isEqualTo(before.get(i).kind());
          before
              .get(i)
              .header()
              .changes()
              .forEach((key, value) -> assertThat(header.get(key)).as(key.name()).isEqualTo(value));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {1e-38f, 1e-9f, 1, 1e30f})
  void compressionErrsByHalfAStepAtMost(float scale) throws IOException {
    var time = new TimeAxis(251, 0.002, 0);
    List<Gather> shots = Fixtures.shots(time, 3, 1);
    float[] samples = shots.get(0).traces().get(0).samples();
    for (int i = 0; i < samples.length; i++) {
      samples[i] *= i < 100 ? 0 : scale;
    }
    Path out =
        Fixtures.write(
            folder.resolve("c.js"),
            Fixtures.layout(time, List.of(), shots),
            shots,
            Map.of("sample-format", "compressed-int16"));
    assertThat(out.resolve("TraceFile0")).hasSize(3 * 4 + 252 * 2);
    assertThat(Fixtures.traces(out).get(0).samples())
        .containsExactly(samples, within(Math.max(1e-34f, 4 * scale / 32766 / 2)));
  }

  @Test
  void aRegularKeyNamesTheFrameAxis() throws IOException {
    Framework framework = Fixtures.framework(Fixtures.small(folder.resolve("s.js")));
    assertThat(framework.axes())
        .extracting(FrameworkAxis::toString)
        .containsExactly("TIME 0 to 129 (130)", "TRACE 1 to 4 (4)", "FFID 10 to 14 (3)");
    assertThat(framework.fields())
        .extracting(HeaderField::label)
        .contains(
            "TRC_TYPE",
            "SEQNO",
            "TRACENO",
            "END_ENS",
            "EOJ",
            "LINE_NO",
            "LSEG_END",
            "LSEG_SEQ",
            "TLIVE_S",
            "TFULL_S",
            "TFULL_E",
            "TLIVE_E",
            "LEN_SURG",
            "NA_STAT",
            "SKEWSTAT",
            "TOT_STAT",
            "AMP_NORM",
            "TR_FOLD",
            "TRACE",
            "FFID")
        .doesNotContain("FRAME", "SLOWNESS", "T0_SHIFT");
    Header last = Fixtures.traces(folder.resolve("s.js")).get(3).header();
    assertThat(
            Stream.of("END_ENS", "TLIVE_E", "AMP_NORM", "TRACE")
                .map(label -> last.get(HeaderKey.parse(label))))
        .containsExactly(1.0, 516.0, 1.0, 4.0);
  }

  @Test
  void thePiecesOfASectionJoinToOneFrame() throws IOException {
    List<Gather> pieces = Fixtures.shots(TIME, 4, 5, 5, 2);
    Layout layout =
        Fixtures.layout(TIME, List.of(), pieces).withGrouping(Layout.Grouping.SECTION, List.of());
    Path out = Fixtures.write(folder.resolve("line.js"), layout, pieces, Map.of());
    assertThat(Fixtures.framework(out).axes())
        .extracting(FrameworkAxis::length)
        .containsExactly(130L, 12L, 1L);
    Fixtures.assertSameSamples(Fixtures.traces(out), Fixtures.flat(pieces));
  }

  @Test
  void sinksInAnyOrderGiveTheSameBytes() throws IOException {
    List<Gather> shots = Fixtures.shots(TIME, 1, 4, 2, 3);
    Layout layout = Fixtures.layout(TIME, List.of(HeaderKey.FLDR), shots);
    List<byte[]> blocks = shots.stream().map(Fixtures.encoder(layout, Map.of())::encode).toList();
    List<Sink.Position> places = new ArrayList<>(List.of(Sink.Position.START));
    for (int i = 0; i < 3; i++) {
      places.add(places.get(i).after(shots.get(i).size(), blocks.get(i).length));
    }
    Path out = folder.resolve("many.js");
    for (int place : new int[] {2, 3, 0, 2, 1}) {
      try (Sink sink = Fixtures.encoder(layout, Map.of()).open(out)) {
        sink.write(blocks.get(place % 3), places.get(place));
      }
    }
    assertThatThrownBy(() -> Fixtures.open(out))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("not finished");
    for (int again = 0; again < 2; again++) {
      try (Sink sink = Fixtures.encoder(layout, Map.of()).open(out)) {
        sink.finish(places.get(3));
      }
    }
    assertThat(Fixtures.FORMAT.mayReplace(out)).isTrue();
    assertThat(DatasetFolder.members(Fixtures.small(folder.resolve("one.js"))))
        .hasSize(9)
        .allSatisfy(
            file -> assertThat(out.resolve(file.getFileName())).hasSameBinaryContentAs(file));
  }

  @Test
  void anOutputWithAHoleDoesNotFinish() throws IOException {
    List<Gather> shots = Fixtures.shots(TIME, 1, 2);
    Encoder encoder = Fixtures.encoder(Fixtures.layout(TIME, List.of(), shots), Map.of());
    try (Sink sink = encoder.open(folder.resolve("hole.js"))) {
      sink.write(encoder.encode(shots.get(0)), new Sink.Position(1, 2, 0));
      assertThatThrownBy(() -> sink.finish(new Sink.Position(2, 4, 0)))
          .hasMessageContaining("trace 1 of the output was never stored");
    }
  }

  @Test
  void anOutputOfNoTracesOpens() throws IOException {
    Path out =
        Fixtures.write(
            folder.resolve("none.js"), Layout.of(TIME).withLargestGather(3), List.of(), Map.of());
    assertThat(Fixtures.traces(out)).isEmpty();
  }

  @Test
  void textAndHistorySurviveWhateverTheyHold() throws IOException {
    List<String> text = List.of("C 1 \"quoted\" <a> & b\\n", "", "  Ærø");
    Layout layout =
        Layout.of(TIME)
            .withLargestGather(2)
            .withFileHeader(() -> text)
            .withHistory("read </par>\0");
    Path out =
        Fixtures.write(folder.resolve("text.js"), layout, Fixtures.shots(TIME, 1, 2), Map.of());
    try (Dataset dataset = Fixtures.open(Fixtures.convert(out, folder.resolve("again.js")))) {
      assertThat(dataset.fileHeader().text())
          .containsExactly(text.get(0), text.get(1), text.get(2), "read </par> ");
    }
  }

  @Test
  void refusesWhatItCannotHold() {
    assertThatThrownBy(() -> Fixtures.encoder(Layout.of(TIME), Map.of()))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("largest gather");
    Gather huge =
        Gather.of(TIME, List.of(Trace.of(Header.EMPTY.with(HeaderKey.TRACF, 3e9), new float[130])));
    assertThatThrownBy(
            () -> Fixtures.encoder(Layout.of(TIME).withLargestGather(1), Map.of()).encode(huge))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("CHAN");
  }

  @Test
  void replacesOnlyADatasetWithNothingForeign() throws IOException {
    Path dataset = Fixtures.small(folder.resolve("s.js"));
    assertThat(Fixtures.FORMAT.mayReplace(dataset)).isTrue();
    assertThat(
            Fixtures.FORMAT.mayReplace(
                Files.createSymbolicLink(folder.resolve("link.js"), dataset)))
        .isFalse();
    assertThat(Fixtures.FORMAT.mayReplace(Files.writeString(folder.resolve("app.js"), "let a;")))
        .isFalse();
    assertThat(Fixtures.FORMAT.mayReplace(Files.createDirectory(folder.resolve("empty.js"))))
        .isFalse();
    Path notes = Files.writeString(dataset.resolve("notes.txt"), "mine");
    assertThat(Fixtures.FORMAT.mayReplace(dataset)).isFalse();
    Files.delete(notes);
    Files.createDirectory(dataset.resolve("TraceFile7"));
    assertThat(Fixtures.FORMAT.mayReplace(dataset)).isFalse();
  }
}
