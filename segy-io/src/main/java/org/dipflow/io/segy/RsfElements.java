package org.dipflow.io.segy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.data.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * How the numbers of an RSF array are stored, as its {@code data_format} says.
 *
 * @param order null for ASCII
 */
record RsfElements(String name, FieldType type, @Nullable ByteOrder order) {
  private static final int LONGEST_WORD = 400;
  private static final Map<String, FieldType> TYPES =
      Map.of(
          "float", FieldType.FLOAT32,
          "double", FieldType.FLOAT64,
          "int", FieldType.INT32,
          "long", FieldType.INT64,
          "short", FieldType.INT16,
          "char", FieldType.INT8,
          "uchar", FieldType.UINT8,
          "byte", FieldType.UINT8);

  /** The elements of a header's array, given the byte order that "native" stands for. */
  static RsfElements of(RsfHeader header, ByteOrder nativeOrder) {
    String name =
        header
            .text("data_format")
            .or(() -> header.text("esize").filter("0"::equals).map(unused -> "ascii_float"))
            .orElseThrow(
                () -> header.fault("the header has no data_format; add one, such as native_float"));
    String[] parts = name.split("_", 2);
    String form = parts.length == 2 ? parts[0] : "native";
    FieldType type = TYPES.get(parts[parts.length - 1]);
    if (type == null || !Set.of("native", "xdr", "ascii").contains(form)) {
      throw header.fault(
          "data_format="
              + RsfHeader.excerpt(name)
              + (name.endsWith("complex")
                  ? " is not supported, since traces are real; take their real part with sfreal"
                  : " is not supported; it must be native_, xdr_ or ascii_, and then float,"
                      + " double, int, long, short, char or uchar"));
    }
    return new RsfElements(
        name,
        type,
        form.equals("ascii") ? null : form.equals("xdr") ? ByteOrder.BIG_ENDIAN : nativeOrder);
  }

  boolean isText() {
    return order == null;
  }

  /** Whether a float may not hold every digit. */
  boolean isWiderThanFloat() {
    return type != FieldType.FLOAT32 && type.bytes() >= 4;
  }

  /** The next so many numbers; null if the stream ends first. */
  double @Nullable [] doubles(InputStream in, int count, RsfHeader header) throws IOException {
    if (order == null) {
      return parse(in, count, header);
    }
    var bytes = new HeaderBytes(in.readNBytes(count * type.bytes()), order);
    return bytes.bytes().length < count * type.bytes()
        ? null
        : IntStream.range(0, count)
            .mapToDouble(i -> bytes.get(1 + i * type.bytes(), type))
            .toArray();
  }

  /** The same as floats. */
  float @Nullable [] floats(InputStream in, int count, RsfHeader header) throws IOException {
    if (order != null && type == FieldType.FLOAT32) {
      byte[] bytes = in.readNBytes(Float.BYTES * count);
      if (bytes.length < Float.BYTES * count) {
        return null;
      }
      var floats = new float[count];
      ByteBuffer.wrap(bytes).order(order).asFloatBuffer().get(floats);
      return floats;
    }
    double[] numbers = doubles(in, count, header);
    if (numbers == null) {
      return null;
    }
    var floats = new float[count];
    for (int i = 0; i < count; i++) {
      floats[i] = (float) numbers[i];
    }
    return floats;
  }

  private static double @Nullable [] parse(InputStream in, int count, RsfHeader header)
      throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    var word = new StringBuilder();
    for (int done = 0; done < count; ) {
      int next = in.read();
      boolean parts = next < 0 || Character.isWhitespace(next);
      if (!parts && word.length() < LONGEST_WORD) {
        word.append((char) next);
      } else if (!word.isEmpty()) {
        double number = parts ? RsfHeader.parse(word.toString()) : Double.NaN;
        if (Double.isNaN(number) && !word.toString().matches("(?i)[-+]?(nan|inf)")) {
          throw header.fault(
              "'" + RsfHeader.excerpt(word.toString()) + "' in the ASCII data is no number");
        }
        numbers.add(number);
        word.setLength(0);
        done++;
      } else if (next < 0) {
        return null;
      }
    }
    return numbers.build().toArray();
  }
}
