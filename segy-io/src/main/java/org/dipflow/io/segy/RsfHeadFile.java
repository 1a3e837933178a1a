package org.dipflow.io.segy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Settings;

/**
 * The trace headers of an RSF dataset, as sfsegyread keeps them: a second dataset, with a row of
 * raw integers for each trace. The first 91 are the fields of a SEG-Y trace header, in order.
 *
 * <p>RSF has no place for SEG-Y's text and binary headers, nor for the unit of distance. We keep
 * them as keys in this dataset's own header, where they do not burden a pipe.
 */
final class RsfHeadFile {
  /** The standard columns. */
  static final int COLUMNS = 91;

  // Older releases stop at byte 180.
  private static final int FEWEST_COLUMNS = 71;
  private static final int MOST_COLUMNS = 1024;
  private static final int SAMPLED_ROWS = 256;
  private static final Set<Integer> WIDE =
      Set.of(
          0, 1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16, 17, 18, 21, 22, 23, 24, 71, 72, 73, 74, 75,
          78, 84, 86, 89, 90);
  private static final int[] WIDTHS =
      IntStream.range(0, COLUMNS).map(column -> WIDE.contains(column) ? 4 : 2).toArray();
  private static final String UNIT = "distance_unit";
  private static final String FILE_HEADER = "segy_file_header_";

  // A multiple of 3, so that base 64 needs no "=", which simple parsers would trip over.
  private static final int LINE_BYTES = 600;
  private static final int MOST_RECORDS = 1000;

  private final RsfArray array;
  private final Log log;
  private final Map<Integer, HeaderKey> extra = new LinkedHashMap<>();
  private final List<HeaderBytes> sample;
  private final SegyOrigin origin;
  private final double shift;

  /**
   * Reads an array that {@linkplain #misfit fits}.
   *
   * @param time the axis of the samples
   */
  RsfHeadFile(RsfArray array, TimeAxis time, Settings settings, Log log) throws IOException {
    this.array = array;
    this.log = log;
    for (int column = COLUMNS; column < array.width(); column++) {
      Optional<HeaderKey> key =
          array
              .header
              .text("key" + (column - COLUMNS + 1))
              .filter(name -> name.matches("[a-zA-Z_]\\w*"))
              .map(HeaderKey::parse)
              .filter(HeaderKey::isCustom);
      if (key.isPresent()) {
        extra.put(column, key.get());
      }
    }
    sample =
        array.doubles(0, (int) Math.min(SAMPLED_ROWS, array.statedRows())).stream()
            .map(this::fields)
            .toList();
    Optional<SegyOptions.Units> units =
        array
            .header
            .text(UNIT)
            .or(() -> settings.find(RsfOptions.UNITS))
            .flatMap(RsfHeadFile::units);
    TraceCodec codec =
        new HeaderConventions(encoding(time.count()), sample, settings, log)
            .codec(SampleTiming.of(time.interval()), units);
    origin = restore(codec, units.isPresent());
    // Programs that cut or pad traces change o1 alone. sfsegyread's o1 ignores the time scalar.
    double delay = codec.axis(sample).start();
    boolean untouched =
        DoubleStream.of(delay, sample.get(0).get(HeaderKey.DELRT) / 1e3)
            .anyMatch(each -> Math.abs(each - time.start()) <= 1e-3 * time.interval());
    shift = untouched ? 0 : time.start() - delay;
  }

  private static Optional<SegyOptions.Units> units(String name) {
    return Stream.of(SegyOptions.Units.values())
        .filter(units -> RsfAxis.metresIn(name).equals(OptionalDouble.of(units.metres)))
        .findFirst();
  }

  /** The SEG-Y traces whose headers the rows stand for. */
  static TraceEncoding encoding(int samples) {
    return TraceEncoding.segy(ByteOrder.BIG_ENDIAN, SampleFormat.IEEE, SegyKeys.HEADER, samples);
  }

  /** Why an array cannot be the headers of so many traces, if it cannot. */
  static Optional<String> misfit(RsfArray array, long traces) {
    if (array.width() < FEWEST_COLUMNS || array.width() > MOST_COLUMNS) {
      return Optional.of("has " + array.width() + " keys, not SEG-Y's " + COLUMNS);
    }
    if (array.statedRows() != traces) {
      return Optional.of("describes " + array.statedRows() + " traces, but there are " + traces);
    }
    return array.storedRows() < traces ? Optional.of("is cut off") : Optional.empty();
  }

  private HeaderBytes fields(double[] row) {
    var fields = new HeaderBytes(new byte[SegyKeys.HEADER], ByteOrder.BIG_ENDIAN);
    for (int column = 0, position = 1; column < Math.min(COLUMNS, row.length); column++) {
      long value = Math.round(row[column]);
      // Samples and interval come from the axes.
      boolean ignored = position == SegyKeys.NS.position() || position == SegyKeys.DT.position();
      if (!ignored && WIDTHS[column] == 2 && (value < Short.MIN_VALUE || value > 0xffff)) {
        log.warn(
            array.header.source()
                + ": key number "
                + column
                + " holds "
                + value
                + ", of which SEG-Y's field keeps only 16 bits");
      }
      fields.putBits(position, WIDTHS[column], value);
      position += WIDTHS[column];
    }
    return fields;
  }

  /** Puts the row of a SEG-Y trace header. */
  static void putRow(HeaderBytes fields, ByteBuffer row) {
    int position = 1;
    for (int width : WIDTHS) {
      row.putInt(width == 4 ? fields.int32(position) : fields.int16(position));
      position += width;
    }
  }

  /** The keys that keep what a SEG-Y or SU input has beside its traces. */
  static String entries(SegyOrigin input) {
    var text = new StringBuilder();
    if (input.unitsStated()) {
      text.append(
          RsfHeader.entry(UNIT, input.codec().units() == SegyOptions.Units.FEET ? "ft" : "m"));
    }
    var kept = new ByteArrayOutputStream();
    BinaryHeader binary = input.binary();
    if (binary != null) {
      kept.writeBytes(binary.in(ByteOrder.BIG_ENDIAN).fields().bytes());
      input.records().stream().limit(MOST_RECORDS).forEach(kept::writeBytes);
    }
    byte[] bytes = kept.toByteArray();
    for (int at = 0; at < bytes.length; at += LINE_BYTES) {
      byte[] part = Arrays.copyOfRange(bytes, at, at + LINE_BYTES);
      text.append(
          RsfHeader.entry(
              FILE_HEADER + (at / LINE_BYTES + 1), Base64.getEncoder().encodeToString(part)));
    }
    return text.toString();
  }

  private SegyOrigin restore(TraceCodec codec, boolean unitsStated) {
    var kept = new ByteArrayOutputStream();
    try {
      IntStream.iterate(1, line -> line + 1)
          .mapToObj(line -> array.header.text(FILE_HEADER + line))
          .takeWhile(Optional::isPresent)
          .forEach(line -> kept.writeBytes(Base64.getDecoder().decode(line.orElseThrow())));
    } catch (IllegalArgumentException e) {
      log.warn(array.header.source() + ": the SEG-Y file header in it is damaged, and is ignored");
      kept.reset();
    }
    byte[] bytes = kept.toByteArray();
    List<byte[]> records = new ArrayList<>();
    for (int at = BinaryHeader.END;
        at + TextRecords.RECORD <= bytes.length;
        at += TextRecords.RECORD) {
      records.add(Arrays.copyOfRange(bytes, at, at + TextRecords.RECORD));
    }
    BinaryHeader binary =
        bytes.length < BinaryHeader.END
            ? null
            : new BinaryHeader(codec.encoding().fields(Arrays.copyOf(bytes, BinaryHeader.END)));
    return new SegyOrigin(codec, binary, records, List.of(), unitsStated, false);
  }

  /** What a SEG-Y or SU writer carries over. */
  SegyOrigin origin() {
    return origin;
  }

  /** Whether the first headers have offsets or coordinates. */
  boolean hasPositions() {
    RawHeaders raw = origin.codec().raw();
    return raw.any(sample, List.of(HeaderKey.OFFSET)) || raw.any(sample, SegyKeys.COORDINATES);
  }

  /** The keys of the further columns, and those that the user has placed. */
  List<HeaderKey> customKeys() {
    return Stream.concat(extra.values().stream(), origin.codec().customKeys(sample).stream())
        .distinct()
        .toList();
  }

  /** The headers of consecutive traces. */
  List<Header> headers(long first, int count) throws IOException {
    return array.doubles(first, count).stream().map(this::header).toList();
  }

  private Header header(double[] row) {
    Header header = Header.of(origin.codec(), fields(row).bytes());
    Map<HeaderKey, Double> more = new HashMap<>();
    extra.forEach((column, key) -> more.put(key, Double.isFinite(row[column]) ? row[column] : 0));
    if (shift != 0) {
      more.put(HeaderKey.DELRT, header.get(HeaderKey.DELRT) + shift);
    }
    return more.isEmpty() ? header : header.with(more);
  }
}
