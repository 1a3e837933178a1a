package org.dipflow.io.javaseis;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dipflow.spi.DataException;

/**
 * What {@code FileProperties.xml} says of a dataset.
 *
 * @param axes sample, trace, frame, and perhaps volume and hypercube
 * @param headerBytes the stated length of a header record, or 0
 * @param mapped whether a TraceMap gives each frame's fold; otherwise all frames are full
 */
record Framework(
    String comments,
    String dataType,
    SampleCoding coding,
    ByteOrder order,
    boolean mapped,
    List<FrameworkAxis> axes,
    List<HeaderField> fields,
    int headerBytes,
    Parset custom) {
  static final String BANNER = "www.javaseis.org - JavaSeis File Properties 2006.3";
  static final String CUSTOM = "CustomProperties";
  static final int MAX_SAMPLES = 1 << 24;
  private static final int MAX_AXES = 9;

  /** Reads and checks the root set of the file. */
  static Framework of(Parset root) {
    Parset file = root.set("FileProperties").orElse(Parset.of("FileProperties"));
    List<FrameworkAxis> axes = axesOf(file);
    List<HeaderField> fields =
        root.set("TraceProperties").stream()
            .flatMap(set -> set.sets().stream())
            .map(HeaderField::of)
            .toList();
    if (fields.stream().mapToLong(HeaderField::bytes).sum() > HeaderField.MAX_RECORD_BYTES) {
      throw new DataException(
          "the trace header is longer than the limit of "
              + HeaderField.MAX_RECORD_BYTES
              + " bytes");
    }
    String order = file.text("ByteOrder");
    if (!order.matches("(?i)(LITTLE|BIG)_?ENDIAN")) {
      throw file.fault("ByteOrder", order, "LITTLE_ENDIAN or BIG_ENDIAN");
    }
    String mapped = file.text("Mapped");
    if (!mapped.matches("(?i)true|false")) {
      throw file.fault("Mapped", mapped, "true or false");
    }
    return new Framework(
        file.text("Comments"),
        file.text("DataType").isEmpty() ? "UNKNOWN" : file.text("DataType"),
        SampleCoding.of(file),
        order.matches("(?i)BIG.*") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        Boolean.parseBoolean(mapped),
        axes,
        fields,
        file.par("HeaderLengthBytes").isEmpty()
            ? 0
            : (int) file.whole("HeaderLengthBytes", 0, HeaderField.MAX_RECORD_BYTES),
        root.set(CUSTOM).orElse(Parset.of(CUSTOM)));
  }

  private static List<FrameworkAxis> axesOf(Parset file) {
    int count = (int) file.whole("DataDimensions", 2, MAX_AXES);
    if (file.items("AxisLengths").size() != count) {
      throw file.fault("AxisLengths", file.text("AxisLengths"), count + " numbers");
    }
    List<FrameworkAxis> axes = new ArrayList<>();
    double frames = 1;
    for (int i = 0; i < count; i++) {
      long length = whole(file, "AxisLengths", i, 1, i == 0 ? MAX_SAMPLES : Integer.MAX_VALUE);
      frames *= i < 2 ? 1 : length;
      axes.add(
          new FrameworkAxis(
              item(file, "AxisLabels", i, "AXIS" + i),
              item(file, "AxisUnits", i, "unknown"),
              item(file, "AxisDomains", i, "unknown"),
              length,
              whole(file, "LogicalOrigins", i, Integer.MIN_VALUE, Integer.MAX_VALUE),
              whole(file, "LogicalDeltas", i, Integer.MIN_VALUE, Integer.MAX_VALUE),
              real(file, "PhysicalOrigins", i),
              real(file, "PhysicalDeltas", i)));
    }
    double bytes = 4.0 * Math.max(axes.get(0).length(), HeaderField.MAX_RECORD_BYTES);
    if (frames > Integer.MAX_VALUE || frames * axes.get(1).length() * bytes > 0x1p62) {
      throw file.fault("AxisLengths", file.text("AxisLengths"), "of a size that a disk can hold");
    }
    if (count == 2) {
      axes.add(new FrameworkAxis("FRAME", "unknown", "unknown", 1, 1, 1, 0, 1));
    }
    return List.copyOf(axes);
  }

  private static String item(Parset file, String key, int index, String fallback) {
    List<String> items = file.items(key);
    return index < items.size() ? items.get(index) : fallback;
  }

  private static long whole(Parset file, String key, int index, long min, long max) {
    return file.whole(key, item(file, key, index, "1"), min, max);
  }

  private static double real(Parset file, String key, int index) {
    String item = item(file, key, index, "0");
    if (!item.matches("[-+]?(\\d{1,40}(\\.\\d*)?|\\.\\d+)([eE][-+]?0?\\d\\d?)?")) {
      throw file.fault(key, item, "a number");
    }
    return Double.parseDouble(item);
  }

  int samples() {
    return (int) axes.get(0).length();
  }

  /** The room for traces in each frame. */
  int slots() {
    return (int) axes.get(1).length();
  }

  /** The axes along which frames lie, fastest first. */
  List<FrameworkAxis> frameAxes() {
    return axes.subList(2, axes.size());
  }

  int frames() {
    return (int) frameAxes().stream().mapToLong(FrameworkAxis::length).reduce(1, (a, b) -> a * b);
  }

  /** The logical value of a frame on one of the {@link #frameAxes}. */
  long logical(int frame, int frameAxis) {
    long index = frame;
    for (int i = 0; i < frameAxis; i++) {
      index /= axes.get(2 + i).length();
    }
    FrameworkAxis axis = axes.get(2 + frameAxis);
    return axis.logical(index % axis.length());
  }

  /** The root set of the file. */
  Parset toParset() {
    Parset file =
        Parset.of(
            "FileProperties",
            Parset.Par.of("Comments", "string", comments),
            Parset.Par.of("JavaSeisVersion", "string", "2006.3"),
            Parset.Par.of("DataType", "string", dataType),
            Parset.Par.of("TraceFormat", "string", coding),
            Parset.Par.of("ByteOrder", "string", order),
            Parset.Par.of("Mapped", "boolean", mapped),
            Parset.Par.of("DataDimensions", "int", axes.size()),
            Parset.Par.list("AxisLabels", "string", axes.stream().map(FrameworkAxis::label)),
            Parset.Par.list("AxisUnits", "string", axes.stream().map(FrameworkAxis::unit)),
            Parset.Par.list("AxisDomains", "string", axes.stream().map(FrameworkAxis::domain)),
            Parset.Par.list("AxisLengths", "long", axes.stream().map(FrameworkAxis::length)),
            Parset.Par.list("LogicalOrigins", "long", axes.stream().map(FrameworkAxis::first)),
            Parset.Par.list("LogicalDeltas", "long", axes.stream().map(FrameworkAxis::step)),
            Parset.Par.list("PhysicalOrigins", "double", axes.stream().map(FrameworkAxis::origin)),
            Parset.Par.list("PhysicalDeltas", "double", axes.stream().map(FrameworkAxis::delta)),
            Parset.Par.of("HeaderLengthBytes", "int", headerBytes));
    List<Parset> entries =
        IntStream.range(0, fields.size()).mapToObj(i -> fields.get(i).toParset(i)).toList();
    return new Parset(
        "JavaSeis Metadata",
        List.of(),
        List.of(file, new Parset("TraceProperties", List.of(), entries), custom));
  }
}
