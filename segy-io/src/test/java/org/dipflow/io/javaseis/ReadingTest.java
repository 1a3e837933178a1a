package org.dipflow.io.javaseis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variants of the format and damage to it, made from a dataset of our own. */
class ReadingTest {
  @TempDir Path folder;
  private Path dataset;
  private Path properties;
  private List<Trace> traces;

  @BeforeEach
  void writeDataset() throws IOException {
    dataset = Fixtures.small(folder.resolve("area/line/s.js"));
    properties = dataset.resolve("FileProperties.xml");
    traces = Fixtures.traces(dataset);
  }

  private void assertRefused(String... parts) {
    assertThatThrownBy(() -> Fixtures.traces(dataset))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void readsBigEndian() throws IOException {
    Framework framework = Fixtures.framework(dataset);
    Fixtures.edit(properties, "LITTLE_ENDIAN", "BIG_ENDIAN");
    for (String name : List.of("TraceFile0", "TraceMap", "TraceHeaders0")) {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(dataset.resolve(name)));
      for (int at = 0; at < bytes.capacity(); at += 4) {
        int offset = at % framework.headerBytes();
        if (name.equals("TraceHeaders0")
            && framework.fields().stream()
                .anyMatch(field -> field.offset() == offset && field.bytes() == 8)) {
          bytes.putLong(at, Long.reverseBytes(bytes.getLong(at)));
          at += 4;
        } else {
          bytes.putInt(at, Integer.reverseBytes(bytes.getInt(at)));
        }
      }
      Files.write(dataset.resolve(name), bytes.array());
    }
    List<Trace> copied = Fixtures.traces(Fixtures.convert(dataset, folder.resolve("little.js")));
    Fixtures.assertSameSamples(copied, traces);
    assertThat(copied.get(8).header().stored()).isEqualTo(traces.get(8).header().stored());
  }

  @Test
  void decodesTheOtherCodings() {
    ByteBuffer plain = ByteBuffer.wrap(new byte[] {-1, -2, 0, 5});
    assertThat(SampleCoding.INT16.decode(plain, 2)).containsExactly(-2, 5);
    assertThat(SampleCoding.INT08.decode(plain, 3)).containsExactly(-1, -2, 0);
    ByteBuffer packed =
        ByteBuffer.allocate(36)
            .putFloat(0, 2)
            .putFloat(4, 0.5f)
            .put(8, (byte) 253)
            .put(33, (byte) 1);
    assertThat(SampleCoding.COMPRESSED_INT08.bytes(26)).isEqualTo(36);
    assertThat(SampleCoding.COMPRESSED_INT08.decode(packed, 26)).startsWith(63).endsWith(-252);
  }

  @ParameterizedTest
  @ValueSource(strings = {"area/line/s.js", "line/s.js", "s.js"})
  void findsExtentsInSecondaryFolders(String below) throws IOException {
    Path root = folder.resolve("second disk");
    Path secondary = Files.createDirectories(root.resolve(below));
    byte[] samples = Files.readAllBytes(dataset.resolve("TraceFile0"));
    int size = 1500;
    for (int i = 0; i * size < samples.length; i++) {
      Files.write(
          (i % 2 == 0 ? dataset : secondary).resolve("TraceFile" + i),
          Arrays.copyOfRange(samples, i * size, Math.min(samples.length, (i + 1) * size)));
    }
    Fixtures.edit(dataset.resolve("TraceFile.xml"), "(EXTSIZE.*?> )\\d+", "$1" + size);
    Fixtures.edit(
        dataset.resolve("VirtualFolders.xml"),
        "\\.,READ_WRITE",
        Matcher.quoteReplacement(Parset.Par.of("", "", root + ",READ_ONLY").text()));
    Fixtures.assertSameSamples(Fixtures.traces(dataset), traces);
    try (Dataset open = Fixtures.open(dataset)) {
      assertThat(open.files()).contains(secondary.resolve("TraceFile1"), properties);
    }
    Files.delete(secondary.resolve("TraceFile1"));
    assertRefused("TraceFile1 holds traces and is missing", secondary.toString());
  }

  @Test
  void needsOnlyThePropertiesAndTheStreams() throws IOException {
    for (String name :
        List.of(
            "TraceFile.xml",
            "TraceHeaders.xml",
            "VirtualFolders.xml",
            "Name.properties",
            "TraceMap")) {
      Files.delete(dataset.resolve(name));
    }
    assertRefused("TraceMap is missing");
    Fixtures.edit(properties, "(Mapped.*?> )true", "$1false");
    List<Trace> all = Fixtures.traces(dataset);
    assertThat(all).hasSize(12);
    assertThat(all.stream().filter(Trace::isLive)).hasSize(9);
  }

  @ParameterizedTest
  @CsvSource({"(?s)(LogicalOrigins.*?)10,$177,AXIS3", "(?s)(AxisLabels.*?)FFID,$1SAIL_LINE,S_LINE"})
  void framesPartEvenIfTheirHeaderIsWrongOrAbsent(String regex, String replacement, String key)
      throws IOException {
    Fixtures.edit(properties, regex, replacement);
    try (Dataset open = Fixtures.open(Fixtures.convert(dataset, folder.resolve("copy.js")))) {
      assertThat(open.gatherKeys()).containsExactly(HeaderKey.parse(key));
      assertThat(open.customKeys()).contains(HeaderKey.parse(key));
      assertThat(Fixtures.gathers(open)).extracting(Gather::size).containsExactly(4, 2, 3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MSEC,4,0.004,0", "seconds,0.004,0.004,0", "microseconds,250,0.00025,0", "us,250,0.00025,0",
    "SECONDS,4,0.004,1", "unknown,0.004,0.004,1", "unknown,2,0.002,1", "ms,0.004,0.000004,1"
  })
  void readsTheIntervalAndTellsOfDoubts(String unit, String delta, double interval, int messages)
      throws IOException {
    Fixtures.edit(properties, "milliseconds", unit);
    Fixtures.edit(properties, "(PhysicalDeltas.*\\s+)4\\.0", "$1" + " " + delta);
    var log = new Fixtures.Messages();
    try (Dataset guessed = Fixtures.open(dataset, Map.of(), log);
        Dataset given = Fixtures.open(dataset, Map.of("interval", "1 ms"), log)) {
      assertThat(guessed.time().interval()).isEqualTo(interval);
      assertThat(log.all).hasSize(messages);
      Path out =
          Fixtures.write(
              folder.resolve("out.js"), Fixtures.layout(given), Fixtures.gathers(given), Map.of());
      assertThat(Fixtures.framework(out).axes().get(0).delta()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FLOAT,\"SeisPEG Compressed\",SeisPEG is not supported",
    "FLOAT,HALF,TraceFormat",
    "130,99999999999,AxisLengths",
    "(?s)(AxisLengths.*?130\\s+)4,$1 2000000000,TraceFile166666666 holds traces",
    "(?s)(AxisLengths.*?130\\s+4\\s+)3,$1 2000000000,TraceMap is cut off",
    "4\\.0,0,give the true one",
    "</parset>\\s*$,'',line"
  })
  void refusesWrongProperties(String regex, String replacement, String message) throws IOException {
    Fixtures.edit(properties, regex, replacement);
    assertRefused(message);
  }

  @Test
  void refusesEntitiesAndDeepNesting() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    Fixtures.edit(
        properties, "^", "<!DOCTYPE parset [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>");
    assertRefused("DOCTYPE");
    Files.writeString(properties, "<parset>".repeat(100_000));
    assertRefused("deeper than the limit");
  }

  @Test
  void aCutOffExtentNamesTheTraceAndByte() throws IOException {
    try (FileChannel file =
        FileChannel.open(dataset.resolve("TraceFile0"), StandardOpenOption.WRITE)) {
      file.truncate(9 * 520 + 7);
    }
    assertRefused("TraceFile0 is cut off at byte 4687", "trace 8");
    try (Dataset kept =
        Fixtures.open(dataset, Map.of("truncated", "keep"), new Fixtures.Messages())) {
      Fixtures.assertSameSamples(kept.traces(0, (int) kept.size()), traces.subList(0, 7));
    }
  }

  @Test
  void randomDamageGivesDataOrAClearError() throws IOException {
    var random = new Random(6);
    List<Path> files = DatasetFolder.members(dataset);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      Path file = random.nextBoolean() ? properties : files.get(random.nextInt(files.size()));
      byte[] sound = Files.readAllBytes(file);
      byte[] damaged =
          Arrays.copyOf(
              sound, random.nextInt(8) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
      for (int hits = 0, tries = 0; hits < 2 && tries < 200; tries++) {
        int at =
            random.nextInt(Math.min(damaged.length, random.nextBoolean() ? 1800 : damaged.length));
        boolean digit = Character.isDigit(damaged[at]);
        if (digit || random.nextInt(60) == 0) {
          damaged[at] =
              (byte) (digit ? "0123456789-e".charAt(random.nextInt(12)) : random.nextInt());
          hits++;
        }
      }
      Files.write(file, damaged);
      try {
        for (Trace trace : Fixtures.traces(dataset)) {
          assertThat(HeaderKey.standard())
              .allMatch(key -> Double.isFinite(trace.header().get(key)));
        }
      } catch (DataException e) {
        assertThat(e).hasMessageContaining("s.js");
        refused++;
      }
      Files.write(file, sound);
    }
    assertThat(refused).isBetween(40, 360);
  }
}
