package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.param.Settings;

/** The stored traces of a dataset, frame after frame. Empty frames and slots are left out. */
final class JavaSeisDataset implements Dataset {
  /** How many frames are looked at to see whether their headers can be trusted. */
  private static final int PROBED_FRAMES = 200;

  private static final int READ_BYTES = 1 << 18;

  private final Framework framework;
  private final List<Path> members;
  private final Extents samples;
  private final Extents headers;
  private final int sampleBytes;
  private final int headerBytes;
  private final FrameIndex index;
  private final JavaSeisOrigin origin;

  JavaSeisDataset(Path folder, Settings settings, Log log) throws IOException {
    framework = Framework.of(ParsetReader.read(folder.resolve(DatasetFolder.PROPERTIES)));
    members = DatasetFolder.members(folder);
    TimeAxis time = AxisScales.time(framework.axes().get(0), settings, log);
    DistanceUnit unit = AxisScales.distance(framework.axes(), settings, log);
    List<Path> folders = Extents.folders(folder);
    samples = new Extents(folder, DatasetFolder.SAMPLES, folders);
    headers = new Extents(folder, DatasetFolder.HEADERS, folders);
    sampleBytes = framework.coding().bytes(framework.samples());
    headerBytes = headerBytes(log);
    boolean keep = settings.get(JavaSeisFormat.TRUNCATED) == JavaSeisFormat.CutOffPolicy.KEEP;
    index =
        FrameIndex.read(
            folder, framework, (frame, fold, first) -> whole(frame, fold, first, keep, log));

    List<byte[]> probes = probes();
    var map = new HeaderMap(trustedFields(probes, log), time, unit);
    List<HeaderKey> keys = new ArrayList<>();
    Map<HeaderKey, Integer> placed = new LinkedHashMap<>();
    for (int axis = 0; axis < framework.frameAxes().size(); axis++) {
      keys.add(0, frameKey(axis, map, probes, keys, placed, log));
    }
    origin =
        new JavaSeisOrigin(
            folder.toRealPath().toString(),
            framework,
            time,
            settings.isGiven(JavaSeisFormat.INTERVAL),
            unit,
            map,
            List.copyOf(keys),
            placed);
  }

  private long slot(int frame) {
    return (long) frame * framework.slots();
  }

  /** How many of a frame's traces have all their bytes. */
  private int whole(int frame, int fold, long firstTrace, boolean keep, Log log)
      throws IOException {
    Extents.CutOff cutOff =
        (file, length, whole) -> {
          String fault =
              "%s is cut off at byte %s, before the end of trace %s"
                  .formatted(file.getFileName(), length, firstTrace + whole + 1);
          if (!keep) {
            throw new DataException(
                fault + "; copy the dataset again, or read the whole traces with truncated: keep");
          }
          log.warn(fault + "; only the whole traces are read");
        };
    return Math.min(
        samples.whole(slot(frame) * sampleBytes, fold, sampleBytes, cutOff),
        headers.whole(slot(frame) * headerBytes, fold, headerBytes, cutOff));
  }

  /** Writers differ on padding, so the stream's length decides if the two figures disagree. */
  private int headerBytes(Log log) {
    int used = HeaderField.end(framework.fields());
    int stated = framework.headerBytes();
    if (stated <= used || headers.isSaidToHold(slot(framework.frames()) * used)) {
      if (stated != used && stated != 0) {
        log.note(
            "HeaderLengthBytes is %s, but the entries take %s bytes; using that"
                .formatted(stated, used));
      }
      return used;
    }
    return stated;
  }

  /** The first and last headers of frames spread over the dataset. */
  private List<byte[]> probes() throws IOException {
    List<byte[]> probes = new ArrayList<>();
    int count = Math.min(PROBED_FRAMES, index.size());
    for (long i = 0; i < count; i++) {
      int place = (int) (i * (index.size() - 1) / Math.max(1, count - 1));
      probes.addAll(records(index.frame(place), 0, 1));
      probes.addAll(records(index.frame(place), index.fold(place) - 1, 1));
    }
    return probes;
  }

  /** A writer that never sets TRC_TYPE does not mean every trace to be dead. */
  private List<HeaderField> trustedFields(List<byte[]> probes, Log log) {
    List<HeaderField> trusted = new ArrayList<>(framework.fields());
    if (!probes.isEmpty()
        && trusted.removeIf(
            field ->
                field.label().equalsIgnoreCase("TRC_TYPE")
                    && field.isNumber()
                    && probes.stream().allMatch(record -> field.get(record) == 0))) {
      log.note("TRC_TYPE is 0 throughout; taking the traces as live");
    }
    return trusted;
  }

  /**
   * The key that tells a frame's place on an axis: the axis's header where that is right, and
   * otherwise a key that is computed from the place.
   */
  private HeaderKey frameKey(
      int axis,
      HeaderMap map,
      List<byte[]> probes,
      List<HeaderKey> taken,
      Map<HeaderKey, Integer> placed,
      Log log) {
    HeaderKey spare = HeaderKey.parse("AXIS" + (axis + 3));
    FrameworkAxis along = framework.frameAxes().get(axis);
    HeaderKey key =
        HeaderMap.keyOf(along.header())
            .filter(each -> each.quantity() == HeaderKey.Quantity.NUMBER && !taken.contains(each))
            .orElse(spare);
    if (map.has(key)) {
      if (probes.stream()
          .allMatch(
              record ->
                  map.get(record, key)
                      == (double) framework.logical(JavaSeisOrigin.frameOf(record), axis))) {
        return key;
      }
      log.note(
          "the header %s does not follow the axis %s; the key %s gives the place on that axis"
              .formatted(along.header(), along, spare));
    }
    HeaderKey computed = map.has(key) ? spare : key;
    placed.put(computed, axis);
    return computed;
  }

  private List<byte[]> records(int frame, int first, int count) throws IOException {
    byte[] bytes = headers.read((slot(frame) + first) * headerBytes, count * headerBytes);
    List<byte[]> records = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      byte[] stored = JavaSeisOrigin.store(bytes, i * headerBytes, headerBytes, frame);
      if (framework.order() == ByteOrder.BIG_ENDIAN) {
        framework.fields().forEach(field -> field.swap(stored));
      }
      records.add(stored);
    }
    return records;
  }

  /** Reads neighbouring slots of one frame. */
  private interface SlotReader<T> {
    List<T> read(int frame, int first, int count) throws IOException;
  }

  private <T> List<T> collect(long first, int count, int recordBytes, SlotReader<T> run)
      throws IOException {
    Objects.checkFromIndexSize(first, count, size());
    List<T> all = new ArrayList<>(count);
    int most = Math.max(1, READ_BYTES / Math.max(1, recordBytes));
    while (all.size() < count) {
      long trace = first + all.size();
      int place = index.placeOf(trace);
      int slot = (int) (trace - index.start(place));
      int wanted = Math.min(count - all.size(), index.fold(place) - slot);
      all.addAll(run.read(index.frame(place), slot, Math.min(most, wanted)));
    }
    return all;
  }

  @Override
  public List<Header> headers(long first, int count) throws IOException {
    return collect(first, count, headerBytes, this::readHeaders);
  }

  private List<Header> readHeaders(int frame, int first, int count) throws IOException {
    return records(frame, first, count).stream().map(each -> Header.of(origin, each)).toList();
  }

  @Override
  public List<Trace> traces(long first, int count) throws IOException {
    return collect(first, count, Math.max(sampleBytes, headerBytes), this::readTraces);
  }

  private List<Trace> readTraces(int frame, int first, int count) throws IOException {
    byte[] bytes = samples.read((slot(frame) + first) * sampleBytes, count * sampleBytes);
    boolean reusable =
        framework.coding() == SampleCoding.COMPRESSED_INT16
            && framework.order() == ByteOrder.LITTLE_ENDIAN;
    List<Trace> traces = new ArrayList<>(count);
    for (Header header : readHeaders(frame, first, count)) {
      int from = traces.size() * sampleBytes;
      ByteBuffer record = ByteBuffer.wrap(bytes).slice(from, sampleBytes).order(framework.order());
      Trace trace =
          Trace.of(header, framework.coding().decode(record, framework.samples()))
              .treatedAs(origin.map().kind(header.stored()));
      traces.add(
          reusable ? trace.storedAs(Arrays.copyOfRange(bytes, from, from + sampleBytes)) : trace);
    }
    return traces;
  }

  @Override
  public long size() {
    return index.traces();
  }

  @Override
  public TimeAxis time() {
    return origin.time();
  }

  @Override
  public FileHeader fileHeader() {
    return origin;
  }

  @Override
  public List<HeaderKey> gatherKeys() {
    // A section's one frame needs no key, and a key would make it a gather.
    boolean section =
        framework.frames() == 1
            && framework.dataType().equals("STACK")
            && framework.axes().get(1).label().equals(OutputFields.TRACE);
    return section ? List.of() : origin.frameKeys();
  }

  @Override
  public List<HeaderKey> customKeys() {
    Stream<HeaderKey> computed = origin.placed().keySet().stream().filter(HeaderKey::isCustom);
    return Stream.concat(origin.map().customKeys().stream(), computed).distinct().toList();
  }

  @Override
  public Map<String, String> facts() {
    long partial =
        IntStream.range(0, index.size()).filter(i -> index.fold(i) < framework.slots()).count();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("sample format", framework.coding().name());
    facts.put(
        "byte order", framework.order() == ByteOrder.BIG_ENDIAN ? "big-endian" : "little-endian");
    facts.put("data type", framework.dataType());
    facts.put(
        "axes",
        framework.axes().stream().map(FrameworkAxis::toString).collect(Collectors.joining(", ")));
    facts.put(
        "frames",
        "%s (%s partial, %s empty)"
            .formatted(framework.frames(), partial, framework.frames() - index.size()));
    facts.put("extents", Integer.toString(samples.files().size()));
    facts.put("trace header", framework.fields().size() + " entries in " + headerBytes + " bytes");
    facts.put("units", origin.unit().name().toLowerCase(Locale.ROOT));
    return facts;
  }

  @Override
  public List<Path> files() {
    return Stream.of(members, samples.files(), headers.files())
        .flatMap(List::stream)
        .map(file -> file.toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  @Override
  public void close() {
    // No file stays open between reads.
  }
}
