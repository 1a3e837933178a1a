package org.dipflow.io.segy;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;

/**
 * Where the traces of an RSF output lie, from which its axes follow. Each trace leaves a short
 * record in a scratch file, since another process may be the one that finishes the output.
 */
final class RsfPlaces {
  /** The length of a record. */
  static final int BYTES = 2 * Integer.BYTES + 4 * Double.BYTES + 1;

  // How far a trace may lie from its place on an even axis, in steps. Offsets cut to whole metres
  // still pass at a spacing of 12.5 m.
  private static final double TOLERANCE = 0.06;
  private static final int BATCH = 1024;

  /**
   * One trace.
   *
   * @param identity tells the trace that was read, and its position
   * @param content tells its whole header
   * @param key of its gather or line
   * @param x its offset, slowness or midpoint
   */
  private record Place(
      int identity, int content, double delay, double key, double x, double y, byte flags) {
    static final int STARTS = 1;
    static final int SLANTED = 2;
  }

  /** How the traces compare with those of an RSF input. */
  enum Likeness {
    SAME,
    OTHER_HEADERS,
    OTHER_TRACES
  }

  private final FileChannel records;
  private final long traces;
  private final Layout layout;

  /** The records of a finished output. */
  RsfPlaces(FileChannel records, long traces, Layout layout) {
    this.records = records;
    this.traces = traces;
    this.layout = layout;
  }

  /** Puts the records of a gather. */
  static void put(Gather gather, Layout layout, ByteBuffer to) {
    boolean stacked = layout.grouping() != Layout.Grouping.GATHERS;
    for (int i = 0; i < gather.size(); i++) {
      Header header = gather.traces().get(i).header();
      boolean slanted = !stacked && header.get(SegyKeys.DOMAIN) != 0;
      to.putInt(identity(header))
          .putInt(content(header))
          .putDouble(header.get(HeaderKey.DELRT))
          .putDouble(layout.keys().isEmpty() ? 0 : header.get(layout.keys().get(0)))
          .putDouble(
              stacked
                  ? header.get(HeaderKey.CDPX)
                  : slanted ? header.get(SegyKeys.SLOWNESS) : fineOffset(header))
          .putDouble(stacked ? header.get(HeaderKey.CDPY) : 0)
          .put((byte) ((i == 0 && !stacked ? Place.STARTS : 0) | (slanted ? Place.SLANTED : 0)));
    }
  }

  /** The offset, with the fraction that only the coordinates keep. */
  private static double fineOffset(Header header) {
    double offset = header.get(HeaderKey.OFFSET);
    double distance =
        Math.hypot(
            header.get(HeaderKey.GX) - header.get(HeaderKey.SX),
            header.get(HeaderKey.GY) - header.get(HeaderKey.SY));
    return distance > 0 && Math.abs(distance - Math.abs(offset)) < 1
        ? Math.copySign(distance, offset)
        : offset;
  }

  private static int identity(Header header) {
    return Objects.hash(
        Arrays.hashCode(header.stored()),
        header.get(HeaderKey.OFFSET),
        header.get(HeaderKey.CDPX),
        header.get(SegyKeys.SLOWNESS));
  }

  private static int content(Header header) {
    return header.changes().hashCode();
  }

  private DataInputStream rewind() throws IOException {
    return new DataInputStream(
        new BufferedInputStream(Channels.newInputStream(records.position(0))));
  }

  private static Place next(DataInputStream in) throws IOException {
    return new Place(
        in.readInt(),
        in.readInt(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readByte());
  }

  /** The time of the first trace's first sample. */
  double start() throws IOException {
    return next(rewind()).delay();
  }

  /** Compares the traces with those that were read. */
  Likeness compare(RsfOrigin input) throws IOException {
    if (input.traces() != traces) {
      return Likeness.OTHER_TRACES;
    }
    Likeness likeness = Likeness.SAME;
    DataInputStream in = rewind();
    for (long first = 0; first < traces; first += BATCH) {
      for (Header header : input.headers(first, (int) Math.min(BATCH, traces - first))) {
        Place place = next(in);
        if (place.identity() != identity(header)) {
          return Likeness.OTHER_TRACES;
        }
        likeness = place.content() == content(header) ? likeness : Likeness.OTHER_HEADERS;
      }
    }
    return likeness;
  }

  /**
   * The axes after the first. Gathers or lines of one length make a third; axis 2 gives distances
   * in metres where they are even, and alike in all.
   */
  List<RsfAxis> axes() throws IOException {
    long length = panelLength();
    if (length == 0) {
      return List.of(RsfAxis.counting(traces, "Trace"));
    }
    RsfAxis across = across(length);
    return length == traces ? List.of(across) : List.of(across, along(length));
  }

  /** The traces of every gather or line; 0 if they differ. */
  private long panelLength() throws IOException {
    DataInputStream in = rewind();
    long length = traces;
    double key = 0;
    for (long i = 0; i < traces; i++) {
      Place place = next(in);
      boolean starts =
          (place.flags() & Place.STARTS) != 0
              || (layout.grouping() == Layout.Grouping.CUBE && place.key() != key);
      key = place.key();
      length = starts && i > 0 && length == traces ? i : length;
      if (i > 0 && starts != (i % length == 0)) {
        return 0;
      }
    }
    return traces % length == 0 ? length : 0;
  }

  /** Fits a line to the first panel's positions by least squares, and tries it on all. */
  private RsfAxis across(long length) throws IOException {
    DataInputStream in = rewind();
    Place first = next(in);
    double sum = 0;
    double moment = 0;
    double middle = (length - 1) / 2.0;
    for (long i = 1; i < length; i++) {
      double distance = distance(first, next(in), first);
      sum += distance;
      moment += (i - middle) * distance;
    }
    double step = 12 * moment / (length * ((double) length * length - 1));
    double origin = sum / length - step * middle;
    boolean even = Double.isFinite(step) && step != 0;
    in = rewind();
    Place panel = first;
    for (long i = 0; even && i < traces; i++) {
      Place place = next(in);
      panel = i % length == 0 ? place : panel;
      double error = distance(first, place, panel) - origin - i % length * step;
      even = Math.abs(error) <= TOLERANCE * Math.abs(step);
    }
    if (!even) {
      return RsfAxis.counting(length, "Trace");
    }
    boolean stacked = layout.grouping() != Layout.Grouping.GATHERS;
    boolean slanted = (first.flags() & Place.SLANTED) != 0;
    double start = Math.rint((stacked ? 0 : first.x() + origin) / step * 1e9) / 1e9 * step;
    return new RsfAxis(
        length,
        start,
        step,
        stacked ? "Midpoint" : slanted ? "Slowness" : "Offset",
        slanted ? "s/m" : "m");
  }

  /** In gathers, from the very first trace's position; after stack, from the line's start. */
  private double distance(Place first, Place place, Place panel) {
    return layout.grouping() == Layout.Grouping.GATHERS
        ? place.x() - first.x()
        : Math.hypot(place.x() - panel.x(), place.y() - panel.y());
  }

  /** The axis of gathers or lines, with their key's numbers if those are even. */
  private RsfAxis along(long length) throws IOException {
    DataInputStream in = rewind();
    double origin = next(in).key();
    double step = 0;
    boolean even = true;
    for (long panel = 1; even && panel < traces / length; panel++) {
      in.skipNBytes((length - 1) * BYTES);
      double key = next(in).key();
      step = panel == 1 ? key - origin : step;
      even = step != 0 && key == origin + panel * step;
    }
    return even
        ? new RsfAxis(traces / length, origin, step, layout.keys().get(0).name(), "")
        : RsfAxis.counting(traces / length, "Gather");
  }
}
