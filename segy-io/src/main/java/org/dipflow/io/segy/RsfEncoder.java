package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Sink;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Plans an RSF output: packed native floats, and beside a file the dataset of its trace headers.
 *
 * <p>An encoded gather is its samples, then its rows of trace headers, then its {@link RsfPlaces}.
 */
final class RsfEncoder implements Encoder {
  /** Added to a file's name, it names the dataset of trace headers. */
  static final String HEAD_ENDING = ".hdr";

  private static final Pattern RESTATED =
      Pattern.compile("in|out|head|data_format|esize|([nod]|label|unit)[1-9]");
  private static final String PACKED = "\tin=\"stdin\"\n\n" + RsfHeader.MARK;

  // The header is written last, in front of the samples. Derived axes take less than this.
  private static final int ROOM_FOR_AXES = 2048;

  private final Layout layout;
  private final Log log;
  private final @Nullable RsfOrigin input;
  private final Optional<String> unit;
  private final @Nullable String headName;
  private final HeaderWriter rows;

  /** Plans a file, or a pipe if that is null. */
  RsfEncoder(@Nullable Path file, Layout layout, Settings settings, Log log) {
    this.layout = layout;
    this.log = log;
    input = layout.fileHeader().orElse(null) instanceof RsfOrigin origin ? origin : null;
    unit = settings.find(RsfOptions.OUTPUT_UNITS);
    headName = file == null ? null : nameOf(Path.of(file + HEAD_ENDING));
    OutputConventions usual =
        OutputConventions.of(RsfHeadFile.encoding(layout.time().count()), layout);
    if (usual.timing().interval() == 0) {
      throw new DataException("the input states no sample interval; give it, as in interval: 4 ms");
    }
    rows =
        new HeaderWriter(
            new OutputConventions(
                usual.encoding(),
                SampleTiming.of(layout.time().interval()),
                usual.units(),
                usual.dropsCount()),
            log);
  }

  /** The whole path, since a relative one would count from each reader's working directory. */
  private static String nameOf(Path head) {
    String name = head.toAbsolutePath().normalize().toString();
    if (!RsfHeader.canQuote(name)) {
      throw new UsageException(
          "an RSF header cannot name "
              + name
              + "; choose a path under 1000 bytes, without double quotes or control characters");
    }
    return name;
  }

  /** The bytes of one trace's samples, row and place. */
  int[] partBytes() {
    return new int[] {
      Float.BYTES * layout.time().count(),
      headName == null ? 0 : Integer.BYTES * RsfHeadFile.COLUMNS,
      RsfPlaces.BYTES
    };
  }

  @Override
  public byte[] encode(Gather gather) {
    long length = (long) gather.size() * IntStream.of(partBytes()).sum();
    if (gather.time().count() != layout.time().count() || length > Integer.MAX_VALUE - 8) {
      throw new DataException(
          "a gather of "
              + gather.size()
              + " traces of "
              + gather.time().count()
              + " samples is over 2 GB, or is not as planned; read with a gather key that gives smaller ones");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.nativeOrder());
    FloatBuffer samples = bytes.asFloatBuffer();
    gather.traces().forEach(trace -> samples.put(trace.samples()));
    bytes.position(Float.BYTES * samples.position());
    if (headName != null) {
      for (HeaderDraft draft : rows.write(gather.traces())) {
        if (draft.source != null && draft.source.weights() != TraceCodec.Weights.UNUSED) {
          draft.fields.put(SegyKeys.TRWF, 0);
        }
        RsfHeadFile.putRow(draft.fields, bytes);
      }
    }
    RsfPlaces.put(gather, layout, bytes.order(ByteOrder.BIG_ENDIAN));
    return bytes.array();
  }

  @Override
  public Sink open(Path path) throws IOException {
    return new RsfFileSink(path, this);
  }

  @Override
  public boolean canStream() {
    return headName == null;
  }

  @Override
  public Sink around(Sink pipe) throws IOException {
    boolean known = input != null && layout.changes().isEmpty() && input.isWhole();
    return new RsfPipeSink(pipe, this, known ? input : null);
  }

  /**
   * The text of an output's headers.
   *
   * @param rows of the dataset of trace headers; empty if there is none
   */
  record Headers(String samples, String rows) {}

  /** The header of traces that are an input's, one for one. */
  String headerLike(RsfOrigin read) {
    return describe(layout.time().start(), keptAxes(read), inheritedHead(read));
  }

  private static List<RsfAxis> keptAxes(RsfOrigin read) {
    return read.axes().subList(1, read.axes().size());
  }

  private static Optional<String> inheritedHead(RsfOrigin read) {
    return read.headPath().map(path -> path.toAbsolutePath().normalize().toString());
  }

  /** The headers of a finished output, given the records of its places. */
  Headers headers(FileChannel records, long traces) throws IOException {
    if (traces == 0) {
      throw new DataException("no trace is left to write, and an RSF dataset cannot be empty");
    }
    var places = new RsfPlaces(records, traces, layout);
    RsfPlaces.Likeness likeness =
        input == null ? RsfPlaces.Likeness.OTHER_TRACES : places.compare(input);
    RsfOrigin same = likeness == RsfPlaces.Likeness.OTHER_TRACES ? null : input;
    List<RsfAxis> axes = same != null ? keptAxes(same) : inInputUnit(places.axes());
    if (headName == null) {
      warnOfLoss(likeness, axes);
      Optional<String> head = same == null ? Optional.empty() : inheritedHead(same);
      return new Headers(describe(places.start(), axes, head), "");
    }
    boolean bare = same != null && same.isBare() && likeness == RsfPlaces.Likeness.SAME;
    return bare
        ? new Headers(describe(places.start(), axes, Optional.empty()), "")
        : new Headers(describe(places.start(), axes, Optional.of(headName)), describeRows(axes));
  }

  private List<RsfAxis> inInputUnit(List<RsfAxis> axes) {
    RsfAxis read = input == null ? null : input.axes().get(1);
    return read == null || !read.isLength()
        ? axes
        : axes.stream().map(axis -> axis.convertedTo(read.unit())).toList();
  }

  private void warnOfLoss(RsfPlaces.Likeness likeness, List<RsfAxis> axes) {
    String loss = "an RSF pipe carries no trace headers";
    String remedy = "; write a file to keep them";
    if (likeness == RsfPlaces.Likeness.OTHER_TRACES && axes.get(0).unit().isEmpty()) {
      log.warn(
          loss + ", and these traces lie on no even axis, so their positions are lost" + remedy);
    } else if (likeness != RsfPlaces.Likeness.SAME) {
      log.note(loss + ", so new and changed ones are lost" + remedy);
    }
  }

  private String describe(double start, List<RsfAxis> later, Optional<String> head) {
    // The format comes first, so that a glance tells the header however long its history is.
    var text = new StringBuilder(formatEntries("native_float"));
    text.append(input == null ? "" : input.header.inherited(RESTATED));
    layout.history().forEach(step -> text.append(RsfHeader.remark("dipflow " + step)));
    text.append(firstAxis(start).entries(1));
    for (int i = 0; i < later.size(); i++) {
      text.append(unit.map(later.get(i)::convertedTo).orElse(later.get(i)).entries(i + 2));
    }
    head.ifPresent(name -> text.append(RsfHeader.entry("head", name)));
    return text.toString();
  }

  private RsfAxis firstAxis(double start) {
    TimeAxis time = layout.time();
    RsfAxis read = input == null ? null : input.axes().get(0);
    if (input != null
        && read != null
        && input.onlyPosesAsTime()
        && input.time().equals(time.startingAt(start))) {
      return read;
    }
    boolean labelled = input != null && read != null && !input.onlyPosesAsTime();
    String label = read != null && labelled && !read.label().isEmpty() ? read.label() : "Time";
    return new RsfAxis(time.count(), start, time.interval(), label, "s");
  }

  private String describeRows(List<RsfAxis> later) {
    var text = new StringBuilder(RsfHeader.remark("dipflow: trace headers, as from sfsegyread"));
    text.append(formatEntries("native_int"));
    SegyOrigin.of(layout).ifPresent(origin -> text.append(RsfHeadFile.entries(origin)));
    text.append(RsfAxis.counting(RsfHeadFile.COLUMNS, "Key").entries(1));
    for (int i = 0; i < later.size(); i++) {
      text.append(RsfAxis.counting(later.get(i).length(), "").entries(i + 2));
    }
    return text.toString();
  }

  private static String formatEntries(String format) {
    return RsfHeader.entry("esize", 4) + RsfHeader.entry("data_format", format);
  }

  /** The bytes that any header of the samples fits in. */
  int roomForSamples() {
    String like = input == null ? describe(0, List.of(), Optional.empty()) : headerLike(input);
    return room(like + headName);
  }

  /** The same for the dataset of trace headers. */
  int roomForRows() {
    return room(describeRows(List.of()));
  }

  /** Whole pages, so that the array is aligned for a program that maps it. */
  private static int room(String text) {
    return (packed(text, 0).length + ROOM_FOR_AXES + 4095) / 4096 * 4096;
  }

  /** A header with its end mark, filled with blank lines to at least a length. */
  static byte[] packed(String text, int length) {
    int blank = Math.max(0, length - (text + PACKED).getBytes(StandardCharsets.UTF_8).length);
    String filler = (" ".repeat(511) + "\n").repeat(blank / 512) + " ".repeat(blank % 512);
    return (text + filler + PACKED).getBytes(StandardCharsets.UTF_8);
  }
}
