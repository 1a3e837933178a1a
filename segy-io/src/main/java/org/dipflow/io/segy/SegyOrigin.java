package org.dipflow.io.segy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What a SEG-Y or SU input hands on to a writer.
 *
 * @param binary the text and binary headers; null for SU
 * @param records the extended text records
 * @param unitsStated whether the file or the user named the unit of distance
 * @param countsTraces whether SU's {@code ntr} is set
 */
record SegyOrigin(
    TraceCodec codec,
    @Nullable BinaryHeader binary,
    List<byte[]> records,
    List<byte[]> trailers,
    boolean unitsStated,
    boolean countsTraces)
    implements FileHeader {
  static SegyOrigin ofSu(TraceCodec codec, boolean unitsStated, boolean countsTraces) {
    return new SegyOrigin(codec, null, List.of(), List.of(), unitsStated, countsTraces);
  }

  /** The origin of a layout's data, if that is SEG-Y, SU, or RSF with their trace headers. */
  static Optional<SegyOrigin> of(Layout layout) {
    FileHeader read = layout.fileHeader().orElse(null);
    return read instanceof RsfOrigin rsf
        ? rsf.segy()
        : Optional.ofNullable(read instanceof SegyOrigin own ? own : null);
  }

  @Override
  public List<String> text() {
    return binary == null ? List.of() : linesOf(binary, records);
  }

  static List<String> linesOf(BinaryHeader binary, List<byte[]> records) {
    return Stream.concat(
            Stream.of(Arrays.copyOf(binary.fields().bytes(), TextRecords.RECORD)), records.stream())
        .flatMap(record -> TextRecords.lines(record).stream())
        .toList();
  }
}
