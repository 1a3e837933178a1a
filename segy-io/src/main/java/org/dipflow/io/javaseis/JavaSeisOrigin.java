package org.dipflow.io.javaseis;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.HeaderCodec;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;

/**
 * The dataset that a header came from. A stored header is its little-endian record followed by the
 * number of its frame.
 *
 * @param folder the real path, which tells datasets of one shape apart
 * @param frameKeys the keys that part the frames, slowest axis first
 * @param placed the keys that come from a frame's place, each with its frame axis
 */
record JavaSeisOrigin(
    String folder,
    Framework framework,
    TimeAxis time,
    boolean intervalGiven,
    DistanceUnit unit,
    HeaderMap map,
    List<HeaderKey> frameKeys,
    Map<HeaderKey, Integer> placed)
    implements HeaderCodec, FileHeader {
  /** The custom property that keeps the text header of another format. */
  static final String TEXT = "TextHeader";

  /** The custom property that lists the steps that made the dataset. */
  static final String HISTORY = "DipflowHistory";

  /** The stored form of the record at an index of an array. */
  static byte[] store(byte[] records, int from, int length, int frame) {
    return ByteBuffer.allocate(length + Integer.BYTES)
        .put(records, from, length)
        .putInt(frame)
        .array();
  }

  static int frameOf(byte[] stored) {
    return ByteBuffer.wrap(stored).getInt(stored.length - Integer.BYTES);
  }

  @Override
  public double get(byte[] stored, HeaderKey key) {
    Integer axis = placed.get(key);
    return axis == null ? map.get(stored, key) : (double) framework.logical(frameOf(stored), axis);
  }

  @Override
  public List<String> text() {
    String comments = framework.comments();
    return Stream.of(
            comments.isEmpty() || comments.equals(Framework.BANNER)
                ? List.<String>of()
                : List.of(comments),
            framework.custom().items(TEXT),
            framework.custom().items(HISTORY))
        .flatMap(List::stream)
        .toList();
  }
}
