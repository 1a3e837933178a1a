package org.dipflow.io.javaseis;

import java.util.Optional;
import java.util.Set;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** What is decided of an output before any trace is seen. It is shared between threads. */
final class OutputPlan {
  private final String name;
  private final Layout layout;
  private final @Nullable JavaSeisOrigin source;
  private final SampleCoding coding;
  private final DistanceUnit unit;
  private final OutputFields fields;
  private final HeaderMap map;

  OutputPlan(String name, Layout layout, Settings settings) {
    if (layout.largestGather() == 0) {
      throw new UsageException(
          "JavaSeis needs the size of the largest gather in advance, and a pipe does not tell it;"
              + " write SU or SEG-Y first, and convert that");
    }
    if (layout.time().count() < 1 || layout.time().count() > Framework.MAX_SAMPLES) {
      throw new UsageException(
          "a JavaSeis trace has 1 to %s samples, not %s"
              .formatted(Framework.MAX_SAMPLES, layout.time().count()));
    }
    this.name = name;
    this.layout = layout;
    source = layout.fileHeader().orElse(null) instanceof JavaSeisOrigin origin ? origin : null;
    boolean compressed =
        settings
            .find(JavaSeisFormat.SAMPLE_FORMAT)
            .map(format -> format == JavaSeisFormat.WrittenCoding.COMPRESSED_INT16)
            .orElse(
                source != null
                    && source.framework().coding() == SampleCoding.COMPRESSED_INT16
                    && !layout.samplesChanged());
    coding = compressed ? SampleCoding.COMPRESSED_INT16 : SampleCoding.FLOAT;
    unit = source == null ? DistanceUnit.METRES : source.unit();
    fields = new OutputFields(source, layout.customKeys());
    map = new HeaderMap(fields.all(), layout.time(), unit);
  }

  /** The dataset's name, without its ending. */
  String name() {
    return name.replaceFirst("(?i)\\.js$", "");
  }

  Layout layout() {
    return layout;
  }

  /** The JavaSeis dataset that was read, or the first of them. */
  Optional<JavaSeisOrigin> source() {
    return Optional.ofNullable(source);
  }

  /** Whether a header's record has the source's layout and its frame a place in the source. */
  boolean isFromSource(Header header) {
    return source != null
        && header.codec() instanceof JavaSeisOrigin origin
        && origin.folder().equals(source.folder());
  }

  /** The source, if the gathers are still its frames. */
  Optional<JavaSeisOrigin> frameSource() {
    return source()
        .filter(
            origin ->
                !isSection() && Set.copyOf(layout.keys()).equals(Set.copyOf(origin.frameKeys())));
  }

  /** A section comes in pieces, which join to one frame. */
  boolean isSection() {
    return layout.grouping() == Layout.Grouping.SECTION;
  }

  /** Whether the traces of a frame are still those of the source's trace axis. */
  boolean keepsTraceAxis() {
    return frameSource()
        .filter(
            origin ->
                layout.origin().isEmpty() && layout.largestGather() <= origin.framework().slots())
        .isPresent();
  }

  /** The room for traces in a frame. */
  int slots() {
    return source != null && keepsTraceAxis() ? source.framework().slots() : layout.largestGather();
  }

  /** Whether the samples lie at the source's times. */
  boolean keepsTime() {
    return source != null && source.time().equals(layout.time());
  }

  SampleCoding coding() {
    return coding;
  }

  int sampleBytes() {
    return coding.bytes(layout.time().count());
  }

  DistanceUnit unit() {
    return unit;
  }

  OutputFields fields() {
    return fields;
  }

  HeaderMap map() {
    return map;
  }
}
