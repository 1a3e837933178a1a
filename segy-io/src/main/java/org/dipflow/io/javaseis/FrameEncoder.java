package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;

/**
 * Encodes a gather as a block: its fold, its frame, the header records, and the sample records. The
 * frame is the one that the gather had in the source, or {@link #NO_FRAME}.
 */
final class FrameEncoder implements Encoder {
  static final int NO_FRAME = -1;
  static final int PREFIX_BYTES = 2 * Integer.BYTES;

  private record Move(HeaderField from, HeaderField to) {}

  private final OutputPlan plan;
  private final Log log;
  private final Optional<JavaSeisOrigin> frameSource;
  private final List<HeaderKey> allKeys;
  private final Map<String, List<Move>> movesByFolder = new ConcurrentHashMap<>();

  FrameEncoder(OutputPlan plan, Log log) {
    this.plan = plan;
    this.log = log;
    frameSource = plan.frameSource();
    allKeys =
        Stream.concat(HeaderKey.standard().stream(), plan.layout().customKeys().stream())
            .filter(key -> !HeaderMap.isImplied(key) && !key.equals(HeaderKey.TRID))
            .toList();
  }

  @Override
  public byte[] encode(Gather gather) {
    if (plan.layout().time().interval() == 1
        && gather.traces().get(0).header().get(HeaderMap.DT) == 0) {
      log.warn(
          "the input states no sample interval, so the output says 1 s; give interval on read");
    }
    int sampleBytes = plan.sampleBytes();
    long length = PREFIX_BYTES + (long) gather.size() * (plan.fields().bytes() + sampleBytes);
    if (length > Integer.MAX_VALUE - 8) {
      throw new DataException(
          "a gather of "
              + gather.size()
              + " traces is past the limit of 2 GB; gather by a finer key");
    }
    ByteBuffer block = ByteBuffer.allocate((int) length);
    block.putInt(gather.size()).putInt(frameOf(gather));
    gather.traces().forEach(trace -> block.put(record(trace)));
    for (Trace trace : gather.traces()) {
      putSamples(trace, block.slice().order(ByteOrder.LITTLE_ENDIAN));
      block.position(block.position() + sampleBytes);
    }
    return block.array();
  }

  private int frameOf(Gather gather) {
    Header first = gather.traces().get(0).header();
    if (frameSource.isEmpty() || !plan.isFromSource(first)) {
      return NO_FRAME;
    }
    JavaSeisOrigin source = frameSource.get();
    int frame = JavaSeisOrigin.frameOf(first.stored());
    for (Trace trace : gather.traces()) {
      Header header = trace.header();
      if (!plan.isFromSource(header)
          || JavaSeisOrigin.frameOf(header.stored()) != frame
          || source.frameKeys().stream()
              .anyMatch(key -> header.get(key) != source.get(header.stored(), key))) {
        return NO_FRAME;
      }
    }
    return frame;
  }

  private void putSamples(Trace trace, ByteBuffer record) {
    byte[] stored = trace.stored();
    if (plan.coding() == SampleCoding.FLOAT) {
      record.asFloatBuffer().put(trace.samples());
    } else if (stored != null && trace.header().codec() instanceof JavaSeisOrigin) {
      record.put(stored);
    } else {
      SampleCoding.compress(trace.samples(), record);
    }
  }

  private byte[] record(Trace trace) {
    Header header = trace.header();
    HeaderMap map = plan.map();
    byte[] record = new byte[plan.fields().bytes()];
    if (header.codec() instanceof JavaSeisOrigin origin) {
      for (Move move : movesByFolder.computeIfAbsent(origin.folder(), folder -> moves(origin))) {
        move.from.copy(header.stored(), move.to, record);
      }
    } else {
      map.set(record, "AMP_NORM", 1);
    }
    boolean copied = plan.isFromSource(header);
    for (HeaderKey key : copied ? plan.fields().added() : allKeys) {
      double value = header.get(key);
      if (!key.equals(HeaderKey.TRID)
          && (copied ? value != 0 : differs(header, record, key, value))) {
        map.set(record, key, value);
      }
    }
    header.changes().forEach((key, value) -> change(record, key, value));
    int trid = (int) header.get(HeaderKey.TRID);
    if (!copied
        || trid != map.get(record, HeaderKey.TRID)
        || plan.fields().added().contains(HeaderKey.TRID)) {
      map.setType(record, trid, trace.isLive());
    }
    setTimes(record, header.get(HeaderKey.DELRT), copied);
    return record;
  }

  /** A field that was copied right is left alone, since a LONG may not survive as a double. */
  private boolean differs(Header header, byte[] record, HeaderKey key, double value) {
    return header.codec() instanceof JavaSeisOrigin
        ? plan.map().get(record, key) != value
        : value != 0 || key.equals(HeaderKey.NHS);
  }

  private void change(byte[] record, HeaderKey key, double value) {
    if (key.index() < 0 && !key.isCustom()) {
      HeaderMap.standardAt(key)
          .ifPresentOrElse(
              known -> plan.map().setUnscaled(record, known, value),
              () ->
                  log.warn(
                      "JavaSeis has no header for the SEG-Y position "
                          + key
                          + ", so it is not written"));
    } else if (!key.equals(HeaderKey.TRID)) {
      plan.map().set(record, key, value);
    }
  }

  private void setTimes(byte[] record, double start, boolean copied) {
    TimeAxis time = plan.layout().time();
    plan.map().set(record, HeaderKey.DELRT, start);
    if (plan.map().get(record, HeaderMap.SHIFT) != 0) {
      log.warn(
          "the traces start at different times, and JavaSeis has one time axis; the header "
              + HeaderMap.SHIFT
              + " keeps the difference, which other programs ignore");
    }
    if (!copied || !plan.keepsTime()) {
      for (String label : List.of("TFULL_E", "TLIVE_E")) {
        if (copied || plan.map().get(record, label) == 0) {
          plan.map().set(record, label, AxisScales.tidy(time.end() * 1e3));
        }
      }
    }
  }

  /** Pairs each of a dataset's fields with the output's field of the same label and shape. */
  private List<Move> moves(JavaSeisOrigin origin) {
    List<Move> moves = new ArrayList<>();
    List<HeaderField> free = new ArrayList<>(plan.fields().all());
    for (HeaderField from : origin.framework().fields()) {
      free.stream()
          .filter(
              to ->
                  to.label().equals(from.label())
                      && to.kind() == from.kind()
                      && to.count() == from.count())
          .findFirst()
          .ifPresent(
              to -> {
                moves.add(new Move(from, to));
                free.remove(to);
              });
    }
    return moves;
  }

  @Override
  public Sink open(Path path) throws IOException {
    return new FrameSink(path, plan, log);
  }
}
