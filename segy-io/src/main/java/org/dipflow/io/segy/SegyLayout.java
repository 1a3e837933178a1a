package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.dipflow.spi.DataException;

/** Finds the parts of a SEG-Y file: its headers, text records, traces and trailers. */
final class SegyLayout {
  private static final int LABEL = 128;
  private static final int MAX_RECORDS = 10_000;
  private static final int MAX_UNCOUNTED_TRAILERS = 100;

  private final SharedFile file;
  private final int label;
  private final BinaryHeader binary;

  private SegyLayout(SharedFile file, int label, ByteOrder order) throws IOException {
    this.file = file;
    this.label = label;
    this.binary = new BinaryHeader(new HeaderBytes(file.bytes(label, BinaryHeader.END), order));
  }

  /** The layouts that a file of at least 3600 bytes may have: two if its byte order is open. */
  static List<SegyLayout> of(SharedFile file, Optional<ByteOrder> given) throws IOException {
    int label = hasLabel(file) ? LABEL : 0;
    Optional<ByteOrder> found = BinaryHeader.orderOf(file.bytes(label, BinaryHeader.END));
    List<SegyLayout> layouts = new ArrayList<>();
    for (ByteOrder order :
        given
            .or(() -> found)
            .map(List::of)
            .orElse(List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN))) {
      layouts.add(new SegyLayout(file, label, order));
    }
    return layouts;
  }

  private static boolean hasLabel(SharedFile file) throws IOException {
    if (file.size() < LABEL + BinaryHeader.END) {
      return false;
    }
    return TextRecords.decode(file.bytes(0, LABEL), 0, LABEL).matches("(?s).{4}SY\\d\\.\\d.*")
        || (BinaryHeader.orderOf(file.bytes(0, BinaryHeader.END)).isEmpty()
            && TextRecords.startsLegibly(file.bytes(TextRecords.RECORD, LABEL))
            && BinaryHeader.orderOf(file.bytes(LABEL, BinaryHeader.END)).isPresent());
  }

  BinaryHeader binary() {
    return binary;
  }

  boolean hasLabel() {
    return label > 0;
  }

  /** Every way in which the headers can be understood, the likeliest first. */
  List<TraceFinder.Guess> guesses(SampleFormat format) throws IOException {
    return guesses(format, Optional.empty());
  }

  /** The same, with a count in place of those that the headers state. */
  List<TraceFinder.Guess> guesses(SampleFormat format, Optional<Integer> count) throws IOException {
    ByteOrder order = binary.fields().order();
    List<TraceFinder.Guess> guesses = new ArrayList<>();
    for (long start : starts()) {
      for (int extra : binary.extraHeaders()) {
        int headerBytes = SegyKeys.HEADER * (1 + extra);
        var first =
            new HeaderBytes(Arrays.copyOf(file.bytes(start, headerBytes), headerBytes), order);
        LongStream counts =
            count
                .map(LongStream::of)
                .orElse(LongStream.of(binary.samples(), TraceTable.statedSamples(first)));
        for (long samples : counts.distinct().toArray()) {
          boolean empty = start == file.size();
          if ((samples > 0 || empty || count.isPresent()) && samples <= TraceEncoding.MAX_SAMPLES) {
            var encoding = TraceEncoding.segy(order, format, headerBytes, (int) samples);
            ends(encoding, start)
                .filter(end -> end >= start && end <= file.size())
                .distinct()
                .forEach(end -> guesses.add(new TraceFinder.Guess(encoding, start, end)));
          }
        }
      }
    }
    return guesses;
  }

  long afterRecords(long count) {
    return label + BinaryHeader.END + count * TextRecords.RECORD;
  }

  private int legible() throws IOException {
    int legible = 0;
    while (legible < MAX_RECORDS
        && TextRecords.startsLegibly(file.bytes(afterRecords(legible), TextRecords.CARD))) {
      legible++;
    }
    return legible;
  }

  /** The whole records of text after the binary header, whatever that says of them. */
  List<byte[]> legibleRecords() throws IOException {
    return read(afterRecords(0), Math.min(file.size(), afterRecords(legible())));
  }

  private long[] starts() throws IOException {
    int stated = binary.fields().int16(BinaryHeader.TEXT_RECORDS);
    long offset = binary.stated(BinaryHeader.FIRST_TRACE);
    int legible = legible();
    int counted = stated == -1 ? recordsToEndText() : Math.max(0, stated);
    // Junk in the count can fit the size by chance, so it yields to what looks like a trace.
    boolean blank =
        Arrays.equals(file.bytes(afterRecords(0), SegyKeys.HEADER), new byte[SegyKeys.HEADER]);
    LongStream records =
        legible > 0 || blank ? LongStream.of(counted, legible, 0) : LongStream.of(0, counted);
    return LongStream.concat(
            LongStream.of(offset, offset + label).filter(each -> offset > 0),
            records.map(this::afterRecords))
        .filter(start -> start >= afterRecords(0) && start <= file.size())
        .distinct()
        .toArray();
  }

  private int recordsToEndText() throws IOException {
    for (int count = 0; count < MAX_RECORDS && afterRecords(count + 1) <= file.size(); count++) {
      if (TextRecords.hasStanza(file.bytes(afterRecords(count), TextRecords.RECORD), "endtext))")) {
        return count + 1;
      }
    }
    return 0;
  }

  private LongStream ends(TraceEncoding encoding, long start) {
    int trailers = binary.trailers();
    long traces = binary.stated(BinaryHeader.TRACES);
    if (trailers != -1) {
      return LongStream.of(file.size() - (long) TextRecords.RECORD * trailers, file.size());
    }
    if (traces > 0 && traces <= file.size() / encoding.traceBytes()) {
      return LongStream.of(start + traces * encoding.traceBytes(), file.size());
    }
    return LongStream.rangeClosed(0, MAX_UNCOUNTED_TRAILERS)
        .map(count -> file.size() - count * TextRecords.RECORD);
  }

  /** The extended text records before a table's traces. */
  List<byte[]> records(TraceTable table) throws IOException {
    return read(afterRecords(0), table.start());
  }

  /** The trailer records after a table's traces. */
  List<byte[]> trailers(TraceTable table) throws IOException {
    boolean whole = (file.size() - table.end()) % TextRecords.RECORD == 0;
    return binary.trailers() != 0 && whole ? read(table.end(), file.size()) : List.of();
  }

  private List<byte[]> read(long from, long to) throws IOException {
    long count = (to - from) / TextRecords.RECORD;
    if (count > MAX_RECORDS) {
      throw new DataException(
          file.path()
              + " claims "
              + count
              + " text records, and at most "
              + MAX_RECORDS
              + " are read; check bytes 3505-3506 and 3513-3532 of the binary header");
    }
    List<byte[]> records = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      records.add(file.bytes(from + (long) i * TextRecords.RECORD, TextRecords.RECORD));
    }
    return records;
  }
}
