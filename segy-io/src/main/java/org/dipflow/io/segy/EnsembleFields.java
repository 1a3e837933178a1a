package org.dipflow.io.segy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.Set;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Sink;

/**
 * Makes the binary header's traces per ensemble, fold and sorting code describe an output whose
 * traces a flow has rearranged. The counts come from the finished file, so they are the same
 * however many processes wrote it.
 *
 * @param start the offset of the first trace
 */
record EnsembleFields(Layout layout, TraceEncoding encoding, long start) {
  private static final int AUXILIARY = 3215;
  private static final int FOLD = 3227;
  private static final int SORTING = 3229;
  private static final int WIDE_ENSEMBLE = 3261;
  private static final int WIDE_AUXILIARY = 3265;
  private static final int WIDE_FOLD = 3293;

  private static final int STACKED = 4;

  // A huge file is judged by so many stretches of at least so many traces.
  private static final int STRETCHES = 16;
  private static final int STRETCH = 1 << 14;

  /** The most traces of each kind in one ensemble. */
  private record Counts(long data, long auxiliary) {}

  /** See {@link FileFrame#newTally}. */
  Optional<EnsembleTally> newTally() {
    return hasStoredKeys() && !layout.changes().isEmpty()
        ? Optional.of(new EnsembleTally(layout.keys(), encoding))
        : Optional.empty();
  }

  private boolean hasStoredKeys() {
    return !layout.keys().isEmpty() && layout.keys().stream().noneMatch(HeaderKey::isCustom);
  }

  void restate(
      BinaryHeader binary, FileChannel file, Sink.Position end, Optional<EnsembleTally> tally)
      throws IOException {
    Set<Layout.Change> changes = layout.changes();
    boolean gathers = layout.grouping() == Layout.Grouping.GATHERS;
    boolean rearranged =
        changes.contains(Layout.Change.RESIZED) || changes.contains(Layout.Change.SORTED);
    int stated = binary.fields().int16(BinaryHeader.ENSEMBLE);
    if (changes.contains(Layout.Change.STACKED) && !gathers) {
      put(binary, new Counts(1, 0));
      binary.fields().putBits(SORTING, 2, STACKED);
    } else if (rearranged && gathers) {
      put(binary, largest(file, end, tally));
      if (changes.contains(Layout.Change.SORTED)) {
        binary.fields().putBits(SORTING, 2, sortingCode());
      }
    } else if (!changes.isEmpty() && stated > 1) {
      // Such a count is of a section's line, or of the first of several files.
      long most = largest(file, end, tally).data();
      if (rearranged || most > stated) {
        put(binary, BinaryHeader.ENSEMBLE, WIDE_ENSEMBLE, most);
      }
    }
  }

  /** The standard's code: CDP, common source, receiver or offset ensembles; or -1 for others. */
  private int sortingCode() {
    return switch (layout.keys().isEmpty() ? "" : layout.keys().get(0).name()) {
      case "cdp", "cdpx", "cdpy" -> 2;
      case "iline", "xline" -> layout.keys().size() > 1 ? 2 : -1;
      case "fldr", "ep", "sx", "sy" -> 5;
      case "gx", "gy" -> 6;
      case "offset" -> 7;
      default -> -1;
    };
  }

  private static void put(BinaryHeader binary, Counts counts) {
    put(binary, BinaryHeader.ENSEMBLE, WIDE_ENSEMBLE, counts.data());
    put(binary, AUXILIARY, WIDE_AUXILIARY, counts.auxiliary());
    put(binary, FOLD, WIDE_FOLD, counts.data());
  }

  /** A count that does not fit is left unstated, and never wraps. */
  private static void put(BinaryHeader binary, int narrow, int wide, long count) {
    boolean fits = count <= Short.MAX_VALUE;
    binary.fields().putBits(narrow, 2, fits ? count : 0);
    if (binary.isRevision2() && (!fits || binary.fields().int32(wide) != 0)) {
      binary.fields().putBits(wide, 4, count <= Integer.MAX_VALUE ? count : 0);
    }
  }

  private Counts largest(FileChannel file, Sink.Position end, Optional<EnsembleTally> tally)
      throws IOException {
    if (layout.grouping() == Layout.Grouping.SECTION || end.traces() == 0) {
      return new Counts(end.traces(), 0);
    }
    if (!hasStoredKeys()) {
      return new Counts((end.traces() + end.gathers() - 1) / end.gathers(), 0);
    }
    long stretch = Math.max(STRETCH, 2L * layout.largestGather());
    int stretches = end.traces() <= STRETCHES * stretch ? 1 : STRETCHES;
    long length = stretches == 1 ? end.traces() : stretch;
    long data = 0;
    long auxiliary = 0;
    for (int i = 0; i < stretches; i++) {
      EnsembleTally most =
          stretches == 1 && tally.isPresent() && tally.get().traces() == length
              ? tally.get()
              : readBack(file, i * (end.traces() - length) / (STRETCHES - 1), length);
      data = Math.max(data, most.mostData());
      auxiliary = Math.max(auxiliary, most.mostAuxiliary());
    }
    // Traces that are all marked auxiliary are treated as data.
    return data == 0 ? new Counts(auxiliary, 0) : new Counts(data, auxiliary);
  }

  private EnsembleTally readBack(FileChannel file, long first, long length) throws IOException {
    HeaderBytes header = encoding.fields(new byte[SegyKeys.HEADER]);
    var tally = new EnsembleTally(layout.keys(), encoding);
    for (long trace = first; trace < first + length; trace++) {
      ByteBuffer bytes = ByteBuffer.wrap(header.bytes());
      while (bytes.hasRemaining()) {
        if (file.read(bytes, start + trace * encoding.traceBytes() + bytes.position()) < 0) {
          throw new EOFException("trace " + (trace + 1) + " was never stored");
        }
      }
      tally.add(header);
    }
    return tally;
  }
}
