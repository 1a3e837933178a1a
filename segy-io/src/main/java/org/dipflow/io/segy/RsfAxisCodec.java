package org.dipflow.io.segy;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderCodec;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;

/**
 * Trace headers made of an RSF array's axes. A header's bytes are its trace's index.
 *
 * <p>Axis 2 runs within a gather or a line, and the axes after it count those. Only an axis with a
 * unit of length gives positions.
 */
final class RsfAxisCodec implements HeaderCodec {
  private static final String MIDPOINT = "mid.?point|\\bc[md]p|line\\b";
  private static final String INLINE = "^in?.?line";
  private static final String CROSSLINE = "^(x|cross).?line";

  private final RsfAxis across;
  private final RsfAxis along;
  private final RsfOptions.Meaning meaning;
  private final Map<HeaderKey, LongToDoubleFunction> values = new HashMap<>();
  private final Set<HeaderKey> placing = new HashSet<>();
  private final List<HeaderKey> gatherKeys;

  /** The headers of an array, with the meaning that the user gives to axis 2, if any. */
  RsfAxisCodec(List<RsfAxis> axes, TimeAxis time, Optional<RsfOptions.Meaning> given) {
    across = axes.get(1);
    long panels = RsfAxis.rows(axes) / across.length();
    along =
        panels > 1 && axes.get(2).length() == panels ? axes.get(2) : RsfAxis.counting(panels, "");
    meaning = given.orElseGet(() -> guess(across));
    values.put(HeaderKey.TRACL, trace -> trace + 1.0);
    values.put(HeaderKey.TRID, trace -> 1);
    values.put(HeaderKey.DELRT, trace -> time.start());
    values.put(SegyKeys.NS, trace -> time.count());
    values.put(SegyKeys.DT, trace -> new SampleTiming(time.interval(), 1).stored());
    gatherKeys = meaning == RsfOptions.Meaning.MIDPOINT ? addLines() : addGathers();
  }

  private static RsfOptions.Meaning guess(RsfAxis axis) {
    if (axis.says("half")) {
      return RsfOptions.Meaning.HALF_OFFSET;
    }
    if (axis.says(MIDPOINT) && !axis.says("offset")) {
      return RsfOptions.Meaning.MIDPOINT;
    }
    // A unit may be left over from the axis that sfput replaced.
    return axis.says("^trace") && axis.step() == 1
        ? RsfOptions.Meaning.TRACE
        : RsfOptions.Meaning.OFFSET;
  }

  private List<HeaderKey> addGathers() {
    boolean midpoints = along.says(MIDPOINT);
    HeaderKey key = midpoints ? HeaderKey.CDP : HeaderKey.FLDR;
    place(key, numbers(along, this::panel));
    values.put(midpoints ? HeaderKey.CDPT : HeaderKey.TRACF, trace -> slot(trace) + 1.0);
    if (!givesPositions()) {
      return along.length() > 1 ? List.of(key) : List.of();
    }
    LongToDoubleFunction offset = trace -> offsetFactor() * across.metresAt(slot(trace));
    place(HeaderKey.OFFSET, offset);
    if (along.isLength() && midpoints) {
      place(HeaderKey.CDPX, trace -> along.metresAt(panel(trace)));
    } else if (along.isLength() && along.says("shot|source") && across.says("offset")) {
      place(HeaderKey.SX, trace -> along.metresAt(panel(trace)));
      place(HeaderKey.GX, trace -> along.metresAt(panel(trace)) + offset.applyAsDouble(trace));
    }
    return List.of(key);
  }

  private List<HeaderKey> addLines() {
    place(HeaderKey.CDP, numbers(across, this::slot));
    if (givesPositions()) {
      place(HeaderKey.CDPX, trace -> across.metresAt(slot(trace)));
    }
    if (along.length() == 1) {
      return List.of();
    }
    if (along.says("offset") || !(along.isLength() || along.says(MIDPOINT))) {
      place(HeaderKey.FLDR, trace -> panel(trace) + 1.0);
      return List.of(HeaderKey.FLDR);
    }
    boolean turned = across.says(INLINE) || along.says(CROSSLINE);
    HeaderKey line = turned ? HeaderKey.XLINE : HeaderKey.ILINE;
    place(line, numbers(along, this::panel));
    place(turned ? HeaderKey.ILINE : HeaderKey.XLINE, numbers(across, this::slot));
    if (givesPositions() && along.isLength()) {
      place(HeaderKey.CDPY, trace -> along.metresAt(panel(trace)));
    }
    return List.of(line);
  }

  /** The axis's own numbers, if it is labelled and has whole ones; else 1, 2, 3... */
  private static LongToDoubleFunction numbers(RsfAxis axis, LongUnaryOperator index) {
    boolean own =
        axis.unit().isEmpty()
            && !axis.label().isEmpty()
            && axis.origin() >= 1
            && axis.step() != 0
            && DoubleStream.of(axis.origin(), axis.step(), axis.at(axis.length()))
                .allMatch(value -> value == (int) value);
    return trace -> own ? axis.at(index.applyAsLong(trace)) : index.applyAsLong(trace) + 1.0;
  }

  private void place(HeaderKey key, LongToDoubleFunction value) {
    values.put(key, value);
    placing.add(key);
  }

  private long slot(long trace) {
    return trace % across.length();
  }

  private long panel(long trace) {
    return trace / across.length();
  }

  RsfOptions.Meaning meaning() {
    return meaning;
  }

  /** What turns a stated offset into a full one. */
  int offsetFactor() {
    return meaning == RsfOptions.Meaning.HALF_OFFSET ? 2 : 1;
  }

  /** Whether axis 2 says where the traces lie. */
  boolean givesPositions() {
    return meaning != RsfOptions.Meaning.TRACE && across.isLength();
  }

  /** The keys that part the gathers or lines. */
  List<HeaderKey> gatherKeys() {
    return gatherKeys;
  }

  /** A trace's header. */
  Header header(long trace) {
    return Header.of(this, ByteBuffer.allocate(Long.BYTES).putLong(trace).array());
  }

  /** The values that say where a trace lies. */
  Map<HeaderKey, Double> placeOf(long trace) {
    return placing.stream().collect(Collectors.toMap(key -> key, key -> value(key, trace)));
  }

  @Override
  public double get(byte[] stored, HeaderKey key) {
    return value(key, ByteBuffer.wrap(stored).getLong());
  }

  private double value(HeaderKey key, long trace) {
    LongToDoubleFunction value = values.get(key);
    return value == null ? 0 : value.applyAsDouble(trace);
  }
}
