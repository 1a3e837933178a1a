package org.dipflow.spi.data;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of the data at one place in a flow, before any of it moves. It is immutable. */
public final class Layout {
  /** How traces belong together. */
  public enum Grouping {
    /** Runs of traces with equal {@link Layout#keys}; with no keys, all traces. */
    GATHERS,
    /** One stacked line or profile. It may come in pieces. */
    SECTION,
    /** A stacked volume, whose lines are runs of equal {@link Layout#keys}. */
    CUBE
  }

  /** What a flow may have done to the traces, so that a file's own counts no longer hold. */
  public enum Change {
    /** They come from several datasets. */
    JOINED,
    /** They are in another order. */
    SORTED,
    /** Some were dropped or made. */
    RESIZED,
    /** Gathers have become a section or cube. */
    STACKED
  }

  private Set<Change> changes = Set.of();
  private TimeAxis time;
  private Grouping grouping = Grouping.GATHERS;
  private List<HeaderKey> keys = List.of();
  private List<HeaderKey> customKeys = List.of();
  private int largestGather;
  private @Nullable FileHeader fileHeader;
  private List<String> history = List.of();
  private boolean samplesChanged;
  private @Nullable Layout origin;

  private Layout(TimeAxis time) {
    this.time = time;
  }

  /** Gathers on an axis, with no keys and of unknown size. */
  public static Layout of(TimeAxis time) {
    return new Layout(time);
  }

  private Layout copy(Consumer<Layout> change) {
    var copy = new Layout(time);
    copy.grouping = grouping;
    copy.keys = keys;
    copy.customKeys = customKeys;
    copy.largestGather = largestGather;
    copy.fileHeader = fileHeader;
    copy.history = history;
    copy.samplesChanged = samplesChanged;
    copy.origin = origin;
    copy.changes = changes;
    change.accept(copy);
    return copy;
  }

  /** Every trace's count and interval, and the first trace's start. */
  public TimeAxis time() {
    return time;
  }

  /** A copy on another axis. */
  public Layout withTime(TimeAxis axis) {
    return copy(to -> to.time = axis);
  }

  /** How traces belong together. */
  public Grouping grouping() {
    return grouping;
  }

  /** The keys that are constant within a gather, or within a line of a cube. */
  public List<HeaderKey> keys() {
    return keys;
  }

  /** A copy that is grouped otherwise. */
  public Layout withGrouping(Grouping kind, List<HeaderKey> by) {
    return copy(
        to -> {
          to.grouping = kind;
          to.keys = List.copyOf(by);
        });
  }

  /** The {@linkplain HeaderKey#isCustom custom} keys that the headers have. */
  public List<HeaderKey> customKeys() {
    return customKeys;
  }

  /** A copy with other custom keys. */
  public Layout withCustomKeys(List<HeaderKey> custom) {
    return copy(to -> to.customKeys = List.copyOf(custom));
  }

  /** No gather has more traces; 0 if unknown, as in a pipe. */
  public int largestGather() {
    return largestGather;
  }

  /** A copy with another bound on a gather's traces. */
  public Layout withLargestGather(int traces) {
    return copy(to -> to.largestGather = traces);
  }

  /** The file header of the dataset that was read. */
  public Optional<FileHeader> fileHeader() {
    return Optional.ofNullable(fileHeader);
  }

  /** A copy with a file header. */
  public Layout withFileHeader(FileHeader header) {
    return copy(to -> to.fileHeader = header);
  }

  /** One line for each step so far. The executor keeps it. It holds users' text. */
  public List<String> history() {
    return history;
  }

  /** A copy with one more line of history. */
  public Layout withHistory(String line) {
    return copy(to -> to.history = Stream.concat(history.stream(), Stream.of(line)).toList());
  }

  /** Whether samples may differ from those read. The executor keeps it. */
  public boolean samplesChanged() {
    return samplesChanged;
  }

  /** A copy whose samples may differ from those read. */
  public Layout withSamplesChanged() {
    return copy(to -> to.samplesChanged = true);
  }

  /**
   * What may have happened to the traces since they were read. The executor adds all that it can
   * see; a step that drops traces and keeps the rest of the layout adds {@link Change#RESIZED}.
   */
  public Set<Change> changes() {
    return changes;
  }

  /** A copy with one more change. */
  public Layout withChange(Change change) {
    Set<Change> all = EnumSet.of(change);
    all.addAll(changes);
    return copy(to -> to.changes = Collections.unmodifiableSet(all));
  }

  /** The layout of each gather's {@link Gather#origin}, if gathers have one. */
  public Optional<Layout> origin() {
    return Optional.ofNullable(origin);
  }

  /** A copy whose gathers remember an origin of the given layout, or none. */
  public Layout derivedFrom(@Nullable Layout source) {
    return copy(to -> to.origin = source);
  }
}
