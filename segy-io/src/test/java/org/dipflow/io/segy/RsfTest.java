package org.dipflow.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RsfTest extends FileCase {
  private static final String SHAPE = "n1=4 d1=0.004 n2=3 data_format=native_float ";
  private static final float[][] COUNTED = {{0, 1, 2, 3}, {4, 5, 6, 7}, {8, 9, 10, 11}};

  /** The floats 0, 1, 2... */
  static byte[] floats(int count) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * count).order(ByteOrder.nativeOrder());
    IntStream.range(0, count).forEach(bytes::putFloat);
    return bytes.array();
  }

  /** A header and its array, as they pass through a pipe. */
  static byte[] packed(String header, byte[] array) {
    byte[] text = (header + "\n\tin=\"stdin\"\n\n\f\f\4").getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(text.length + array.length).put(text).put(array).array();
  }

  private Path text(String name, String text) throws IOException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private Io.Data read(String keys, Object... overrides) throws IOException {
    return io.read(file("in.rsf", packed(SHAPE + keys, floats(12))), overrides);
  }

  @Test
  void readsPackedAndSeparateArraysFromFilesAndPipes() throws IOException {
    String bare = SHAPE + "in=\"" + file("my data.rsf@", floats(12)) + "\"";
    assertThat(read("").samples()).isDeepEqualTo(COUNTED);
    assertThat(io.read(text("bare.rsf", bare)).samples()).isDeepEqualTo(COUNTED);
    assertThat(io.pipe(packed(SHAPE, floats(12))).samples()).isDeepEqualTo(COUNTED);
    assertThat(io.pipe(bare.getBytes(StandardCharsets.UTF_8)).samples()).isDeepEqualTo(COUNTED);
    assertThat(io.said()).isEmpty();
  }

  @Test
  void findsAnArrayThatMovedWithItsHeader() throws IOException {
    file("d.rsf@", floats(12));
    Path header = text("d.rsf", SHAPE + "in=" + folder.resolve("gone/d.rsf@"));
    assertThat(io.read(header).samples()).isDeepEqualTo(COUNTED);
    assertThat(io.said()).contains("is found as");
  }

  @ParameterizedTest
  @CsvSource({
    "xdr_float,4",
    "xdr_double,8",
    "xdr_int,4",
    "native_short,2",
    "native_uchar,1",
    "ascii_float,0"
  })
  void readsEveryKindOfNumber(String format, int width) throws IOException {
    ByteBuffer array = ByteBuffer.allocate(12 * width);
    array.order(format.startsWith("xdr") ? ByteOrder.BIG_ENDIAN : ByteOrder.nativeOrder());
    for (int i = 0; i < 12 && width > 0; i++) {
      switch (format) {
        case "xdr_float" -> array.putFloat(i);
        case "xdr_double" -> array.putDouble(i);
        case "xdr_int" -> array.putInt(i);
        case "native_short" -> array.putShort((short) i);
        default -> array.put((byte) i);
      }
    }
    byte[] words = "0 1 2.0 3e0 4\r\n5 6 +7 8 9 10\n11".getBytes(StandardCharsets.UTF_8);
    byte[] stream = packed(SHAPE + "data_format=" + format, width == 0 ? words : array.array());
    assertThat(io.pipe(stream).samples()).isDeepEqualTo(COUNTED);
    assertThat(io.read(file("in.rsf", stream)).samples()).isDeepEqualTo(COUNTED);
  }

  @Test
  void theLastValueCountsAndQuotesProtectText() throws IOException {
    Io.Data data = read("d1=8 unit1=ms\nsfput here: me\n\td1=2 o1=100 title=\"a n1=99 \f\f\4\"");
    assertThat(data.layout().time()).isEqualTo(new TimeAxis(4, 0.002, 0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "o2=0.1 d2=0.0125 unit2=km, offset, 125",
    "o2=100 d2=12.5 unit2=Meters, offset, 125",
    "o2=0 d2=0.05 unit2=kft, offset, 30.48",
    "o2=0.05 d2=-0.05 unit2=km label2=Half-offset, offset, -100",
    "o2=1 d2=0.025 unit2=km label2=Midpoint, cdpx, 1050",
  })
  void axis2GivesPositionsInMetres(String keys, String key, double third) throws IOException {
    assertThat(read(keys).get(2, key)).isCloseTo(third, within(1e-9));
  }

  @Test
  void aDistanceWithoutAUnitIsNotGuessed() throws IOException {
    assertThat(read("d2=0.025").get(2, "offset")).isZero();
    assertThat(io.said()).contains("has no unit", "units: m or km");
    assertThat(read("d2=0.025", "units", "km").get(2, "offset")).isEqualTo(50);
  }

  @Test
  void takesUnevenOffsetsFromADatasetOfTheirOwn() throws IOException {
    byte[] words = "0.1 0.15 0.4".getBytes(StandardCharsets.UTF_8);
    Path offsets = file("h.rsf", packed("n1=3 esize=0", words));
    assertThat(read("unit2=km", "offsets", offsets.toString()).get(2, "offset")).isEqualTo(400);
  }

  @Test
  void usesTraceHeadersOnlyWhileTheirCountFits() throws IOException {
    ByteBuffer rows = ByteBuffer.allocate(3 * 91 * 4).order(ByteOrder.nativeOrder());
    rows.asIntBuffer().put(2 * 91 + 20, -10).put(2 * 91 + 23, 12345).put(2 * 91 + 73, 7);
    Path head = file("t.rsf", packed("n1=91 n2=3 data_format=native_int", rows.array()));
    Io.Data data = read("head=" + head);
    assertThat(List.of(data.get(2, "gx"), data.get(2, "iline"))).containsExactly(1234.5, 7.0);
    assertThat(read("n1=6 n2=2 head=" + head).traces()).hasSize(2);
    assertThat(io.said()).contains("describes 3 traces, but there are 2");
    io.messages.clear();
    assertThat(read("head=" + head + " head=none").get(2, "gx")).isZero();
    assertThat(io.said()).doesNotContain("head=");
  }

  @ParameterizedTest
  @CsvSource({
    "n2=4, cut off after 3 of the header's 4",
    "n2=1e15, cut off after 3",
    "n1=2000000000, past the limit",
    "n1=-4, no length",
    "n3=0, leaves no samples",
    "d1=0, no sample interval",
    "d1=fast, d1=fast is no number",
    "unit1=km, must be time",
    "data_format=native_complex, sfreal",
    "data_format=vax_float, not supported",
    "data_format=ascii_float, is no number",
    "title=\"open, is not closed",
  })
  void refusesWhatItCannotRead(String keys, String cause) {
    assertThatThrownBy(() -> read(keys))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
    assertThatThrownBy(() -> io.pipe(packed(SHAPE + keys, floats(12))))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void namesAMissingBinary() {
    assertThatThrownBy(() -> io.read(text("in.rsf", SHAPE + "in=lost.rsf@")))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("lost.rsf@", "is missing");
  }

  @Test
  void keepsTheWholeTracesOfACutOffArrayOnRequest() throws IOException {
    assertThat(io.pipe(packed(SHAPE, floats(11)), "truncated", "keep").samples())
        .isDeepEqualTo(Arrays.copyOf(COUNTED, 2));
  }

  @Test
  void historyStaysText() throws IOException {
    Io.Data data = read("").withHistory("a\" n1=9\nin=x \n\f\f\4 label2=" + "é".repeat(2000));
    byte[] bytes = written(data, "out.rsf");
    assertThat(io.pipe(bytes).samples()).isDeepEqualTo(COUNTED);
    assertThat(new String(bytes, StandardCharsets.ISO_8859_1).lines())
        .allMatch(line -> line.length() < 1024)
        .noneMatch(line -> line.contains("n1=9") || line.contains("in=x"));
  }

  @Test
  void writesEvenOffsetsAsAnAxisInTheUnitAskedFor() throws IOException {
    Io.Data data = Io.made(new TimeAxis(5, 0.002, 0), 4, i -> Map.of("offset", 100.0 + 25 * i));
    assertThat(new String(written(data, "out.rsf", "units", "km"), StandardCharsets.ISO_8859_1))
        .contains("\to2=0.1\n\td2=0.025\n", "unit2=\"km\"");
  }

  @Test
  void anyArrayKeepsItsBitsAndAxes() throws IOException {
    var random = new Random(2);
    for (int draw = 0; draw < 40; draw++) {
      int[] lengths = random.ints(2 + random.nextInt(3), 1, 7).toArray();
      var array = new byte[4 * Arrays.stream(lengths).reduce(1, (a, b) -> a * b)];
      random.nextBytes(array);
      List<String> axes =
          IntStream.range(0, lengths.length)
              .mapToObj(
                  i ->
                      String.format(
                          Locale.ROOT,
                          "\tn%1$d=%2$d\n\to%1$d=%3$d.5\n\td%1$d=0.00%4$d\n\tlabel%1$d=\"a b\"\n\tunit%1$d=\"%5$s\"\n",
                          i + 1,
                          lengths[i],
                          random.nextInt(9) - 4,
                          1 + random.nextInt(9),
                          i == 0 ? "s" : List.of("km", "m", "ft", "deg").get(random.nextInt(4))))
              .toList();
      String header = axes.stream().collect(Collectors.joining("", "", "data_format=native_float"));
      byte[] copy = written(io.pipe(packed(header, array)), draw + ".rsf");
      assertThat(copy).endsWith(array);
      assertThat(new String(copy, StandardCharsets.ISO_8859_1)).contains(axes);
    }
  }
}
