package org.dipflow.io.segy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of an RSF input but its samples: the time axis and the trace headers. Those
 * come from the dataset that {@code head} names, and otherwise from the axes.
 */
final class RsfOrigin implements FileHeader, Closeable {
  // Numbers past these are damage, and would overflow on the way.
  private static final double LEAST_INTERVAL = 1e-15;
  private static final double LARGEST = 1e12;

  final RsfHeader header;
  private final Settings settings;
  private final Log log;
  private final List<RsfAxis> axes;
  private final TimeAxis time;
  private final RsfAxisCodec fromAxes;
  private final List<RsfArray> opened = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private @Nullable RsfHeadFile head;
  private @Nullable Path headPath;
  private @Nullable RsfArray offsets;
  private double offsetScale;

  /**
   * Finds the time axis and the headers, and tells of every guess.
   *
   * @param home the header's own file; null for a pipe
   */
  RsfOrigin(RsfHeader header, @Nullable Path home, Settings settings, Log log) throws IOException {
    this.header = header;
    this.settings = settings;
    this.log = log;
    axes = new ArrayList<>(RsfAxis.of(header));
    settings.find(RsfOptions.UNITS).ifPresent(unit -> axes.set(1, axes.get(1).withUnit(unit)));
    for (RsfAxis axis : axes) {
      if (axis.isLength() && Math.abs(axis.origin()) + Math.abs(axis.step()) > LARGEST) {
        throw header.fault("axis " + (axes.indexOf(axis) + 1) + " lies beyond any survey");
      }
    }
    time = findTime();
    fromAxes = new RsfAxisCodec(axes, time, settings.find(RsfOptions.AXIS2));
    try {
      openHead(home);
      openOffsets();
      tellPositions();
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private TimeAxis findTime() {
    RsfAxis first = axes.get(0);
    OptionalDouble seconds = secondsIn(first);
    Optional<Double> given = settings.find(SegyOptions.INTERVAL);
    if (given.isEmpty() && seconds.isEmpty()) {
      throw header.fault(
          "axis 1 is in "
              + RsfHeader.excerpt(first.unit())
              + ", but must be time; make it so with sftransp, or read it as time with, say, interval: 4 ms");
    }
    double interval = given.orElseGet(() -> first.step() * seconds.orElseThrow());
    if (!(interval >= LEAST_INTERVAL && interval <= LARGEST)) {
      throw header.fault("d1 gives no sample interval; give one, as in interval: 4 ms");
    }
    if (given.isEmpty() && first.unit().isEmpty() && interval >= 0.5) {
      log.warn(
          "d1 has no unit, so the sample interval is taken as "
              + Dimension.TIME.format(interval)
              + " (override: interval)");
    }
    double start =
        seconds.isPresent()
            ? first.origin() * seconds.getAsDouble()
            : first.step() > 0 ? first.origin() / first.step() * interval : 0;
    if (!(Math.abs(start) <= LARGEST)) {
      throw header.fault("o1 lies beyond any record");
    }
    return new TimeAxis((int) first.length(), interval, start);
  }

  private static OptionalDouble secondsIn(RsfAxis axis) {
    return axis.unit().isEmpty() ? OptionalDouble.of(1) : Dimension.TIME.sizeOf(axis.unit());
  }

  private RsfArray open(Path path) throws IOException {
    RsfArray array = RsfArray.open(path, RsfOptions.nativeOrder(settings), log);
    opened.add(array);
    files.addAll(List.of(path, array.path()));
    return array;
  }

  private void openHead(@Nullable Path home) throws IOException {
    // A key cannot be taken out of a header, only set anew.
    Optional<String> named = header.text("head").filter(name -> !name.matches("(?i)(none)?"));
    Optional<Path> path =
        settings.find(RsfOptions.HEAD).orElseGet(() -> named.flatMap(name -> locate(name, home)));
    if (path.isEmpty()) {
      if (named.isPresent() && !settings.isGiven(RsfOptions.HEAD)) {
        ignoreHead(named.get() + " is missing");
      }
      return;
    }
    try {
      RsfArray array = open(path.get());
      Optional<String> misfit = RsfHeadFile.misfit(array, traces());
      if (misfit.isPresent()) {
        throw new DataException(path.get() + " " + misfit.get());
      }
      head = new RsfHeadFile(array, time, settings, log);
      headPath = path.get();
    } catch (DataException e) {
      // Every program hands head= on, whether or not it still holds.
      if (settings.isGiven(RsfOptions.HEAD)) {
        throw e;
      }
      ignoreHead(String.valueOf(e.getMessage()));
    }
  }

  /** A copy of one of our outputs has its own headers beside it, though it names the original's. */
  private Optional<Path> locate(String name, @Nullable Path home) {
    String own = home == null ? "" : home.getFileName() + RsfEncoder.HEAD_ENDING;
    return home != null && name.endsWith(own) && Files.isRegularFile(home.resolveSibling(own))
        ? Optional.of(home.resolveSibling(own))
        : RsfArray.locate(name, home, log);
  }

  private void ignoreHead(String cause) {
    log.warn(
        header.source()
            + " is read without the trace headers that head= names: "
            + cause
            + " (override: head)");
  }

  private void openOffsets() throws IOException {
    Optional<Path> path = settings.find(RsfOptions.OFFSETS);
    if (path.isEmpty()) {
      return;
    }
    RsfArray array = open(path.get());
    long count = array.width() * Math.min(array.statedRows(), array.storedRows());
    if (count != axes.get(1).length() && count != traces()) {
      throw array.header.fault(
          "holds "
              + count
              + " offsets, but a gather has "
              + axes.get(1).length()
              + " traces, and all have "
              + traces());
    }
    offsets = array;
    offsetScale =
        fromAxes.offsetFactor()
            * RsfAxis.metresIn(axes.get(1).unit())
                .orElseThrow(
                    () ->
                        new UsageException(
                            "the offsets in " + path.get() + " need a unit; give units: m or km"));
  }

  private boolean axesPlace() {
    return fromAxes.givesPositions()
        && (head == null || !head.hasPositions() || settings.isGiven(RsfOptions.AXIS2));
  }

  private void tellPositions() throws IOException {
    RsfAxis across = axes.get(1);
    if (offsets != null || across.length() == 1) {
      return;
    }
    if (axesPlace()) {
      if (!settings.isGiven(RsfOptions.AXIS2)) {
        log.note(
            "axis 2 ("
                + across
                + ") is taken as the "
                + fromAxes.meaning().name().toLowerCase(Locale.ROOT).replace('_', '-')
                + " (override: axis2)");
      }
    } else if (head != null && head.hasPositions()) {
      if (across.isLength() && across.says("offset") && !headAgrees(head)) {
        log.warn(
            "the offsets in "
                + headPath
                + " are used, though axis 2 has others; if the traces have been rearranged, read with head: none");
      }
    } else if (across.unit().isEmpty()
        && across.step() != 0
        && across.step() != 1
        && fromAxes.meaning() != RsfOptions.Meaning.TRACE) {
      log.warn(
          "axis 2 ("
              + across
              + ") has no unit, so the traces have no positions; give units: m or km, or set unit2");
    }
  }

  private boolean headAgrees(RsfHeadFile rows) throws IOException {
    RsfAxis across = axes.get(1);
    double tolerance = 1 + Math.abs(across.metresAt(1) - across.metresAt(0)) / 4;
    for (long trace : new long[] {0, across.length() - 1}) {
      double stated = rows.headers(trace, 1).get(0).get(HeaderKey.OFFSET);
      if (Math.abs(stated - fromAxes.offsetFactor() * across.metresAt(trace)) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** The headers of consecutive traces. */
  List<Header> headers(long first, int count) throws IOException {
    List<Header> headers =
        new ArrayList<>(
            head != null
                ? head.headers(first, count)
                : LongStream.range(first, first + count).mapToObj(fromAxes::header).toList());
    for (int i = 0; head != null && axesPlace() && i < count; i++) {
      headers.set(i, headers.get(i).with(fromAxes.placeOf(first + i)));
    }
    if (offsets != null) {
      putOffsets(offsets, first, headers);
    }
    return headers;
  }

  private void putOffsets(RsfArray from, long first, List<Header> headers) throws IOException {
    double[] row = {};
    for (int i = 0; i < headers.size(); i++) {
      long index = first + i;
      int column = (int) (index % from.width());
      if (i == 0 || column == 0) {
        row = from.doubles(index / from.width() % from.statedRows(), 1).get(0);
      }
      if (!(Math.abs(row[column]) <= LARGEST)) {
        throw from.header.fault("the offset of trace " + (index + 1) + " is " + row[column]);
      }
      // A float in kilometres is good to about a millimetre.
      double metres = Math.rint(row[column] * offsetScale * 1e3) / 1e3;
      headers.set(i, headers.get(i).with(HeaderKey.OFFSET, metres));
    }
  }

  /** The traces that the header promises. */
  long traces() {
    return RsfAxis.rows(axes);
  }

  /** Whether all of those traces must come. */
  boolean isWhole() {
    return settings.get(SegyOptions.TRUNCATED) == SegyOptions.Truncated.REFUSE;
  }

  /** The axes, with the unit that the user gave. */
  List<RsfAxis> axes() {
    return List.copyOf(axes);
  }

  TimeAxis time() {
    return time;
  }

  /** Whether axis 1 is depth or the like, which the user has had read as time. */
  boolean onlyPosesAsTime() {
    return secondsIn(axes.get(0)).isEmpty();
  }

  /** Whether the axes say all that the trace headers do. */
  boolean isBare() {
    return head == null && offsets == null;
  }

  /** The dataset of trace headers, if one is in use. */
  Optional<Path> headPath() {
    return Optional.ofNullable(headPath);
  }

  /** What a SEG-Y or SU writer carries over. */
  Optional<SegyOrigin> segy() {
    return Optional.ofNullable(head).map(RsfHeadFile::origin);
  }

  List<HeaderKey> gatherKeys() {
    return head == null || axesPlace() ? fromAxes.gatherKeys() : List.of();
  }

  List<HeaderKey> customKeys() {
    return head == null ? List.of() : head.customKeys();
  }

  /** The files of trace headers and offsets. */
  List<Path> files() {
    return List.copyOf(files);
  }

  @Override
  public List<String> text() {
    return segy().map(SegyOrigin::text).filter(text -> !text.isEmpty()).orElse(header.lines());
  }

  @Override
  public Optional<String> pipeFormat() {
    return Optional.of(RsfFormat.NAME);
  }

  @Override
  public void close() throws IOException {
    for (RsfArray array : opened) {
      array.close();
    }
  }
}
