package org.dipflow.flows.internal.read;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.param.Dimension;

/** One or more datasets, end to end. Only a few are open at a time. */
public final class JoinedDatasets implements Dataset {
  private static final int MAX_OPEN = 64;
  private static final String SAVED = "files";

  /** Opens a dataset; quietly if it has been opened before. */
  interface Opener {
    Dataset open(Path path, boolean quiet) throws IOException;
  }

  private interface PartReader<T> {
    List<T> read(Dataset part, long first, int count) throws IOException;
  }

  private final List<Path> paths;
  private final Opener opener;
  private final Dataset first;
  private final long[] starts;
  private final List<Path> files = new ArrayList<>();
  private final Map<Integer, Dataset> open = new LinkedHashMap<>(16, 0.75f, true);
  private final int[] users;
  private final InputWatch watch;

  private JoinedDatasets(List<Path> paths, Opener opener, Dataset first, InputWatch watch) {
    this.watch = watch;
    this.paths = paths;
    this.opener = opener;
    this.first = first;
    starts = new long[paths.size() + 1];
    users = new int[paths.size()];
    users[0] = 1;
    open.put(0, first);
  }

  /** One dataset that is already open. */
  public static JoinedDatasets of(Path path, Dataset dataset) throws IOException {
    return open(List.of(path), (unused, quiet) -> dataset);
  }

  static JoinedDatasets open(List<Path> paths, Opener opener) throws IOException {
    var watch = new InputWatch();
    for (Path path : paths) {
      watch.add(path);
    }
    var parts = new JoinedDatasets(paths, opener, opener.open(paths.get(0), false), watch);
    try {
      for (int i = 0; i < paths.size(); i++) {
        parts.admit(i);
      }
      return parts;
    } catch (IOException | RuntimeException e) {
      parts.close();
      throw e;
    }
  }

  private void admit(int index) throws IOException {
    Dataset part = take(index, false);
    starts[index + 1] = starts[index] + part.size();
    files.addAll(part.files());
    for (Path file : part.files()) {
      watch.add(file);
    }
    if (index > 0 && (part.size() == 0 || first.size() == 0)) {
      throw noTraces(paths.get(first.size() == 0 ? 0 : index));
    }
    if (part.time().count() != time().count()
        || Math.abs(part.time().interval() / time().interval() - 1) > 1e-6) {
      throw new DataException(
          paths.get(index)
              + " has "
              + sampling(part)
              + ", but "
              + paths.get(0)
              + " has "
              + sampling(first)
              + "; files that are read together must agree");
    }
    release(index);
  }

  private static String sampling(Dataset part) {
    return part.time().count() + " samples at " + Dimension.TIME.format(part.time().interval());
  }

  private synchronized Dataset take(int index, boolean quiet) throws IOException {
    Dataset part = open.get(index);
    if (part == null) {
      part = opener.open(paths.get(index), quiet);
      open.put(index, part);
    }
    users[index]++;
    return part;
  }

  private synchronized void release(int index) throws IOException {
    users[index]--;
    for (var oldest = open.entrySet().iterator(); open.size() > MAX_OPEN && oldest.hasNext(); ) {
      var entry = oldest.next();
      if (users[entry.getKey()] == 0) {
        entry.getValue().close();
        oldest.remove();
      }
    }
  }

  /** The fault of a dataset that holds nothing. */
  public static DataException noTraces(Path path) {
    return new DataException(
        path + " is empty: it holds no traces; make it again, or leave it out");
  }

  /** The state of the files when they were opened. */
  public InputWatch watch() {
    return watch;
  }

  /** Saves the paths and that state into a folder, for other processes of the same run. */
  void save(Path folder) throws IOException {
    try (var out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve(SAVED))))) {
      watch.save(out);
      out.writeInt(paths.size());
      for (Path path : paths) {
        out.writeUTF(path.toString());
      }
    }
  }

  /** Opens the very files that were saved, since a pattern may have come to match others. */
  static JoinedDatasets load(Path folder, Opener opener) throws IOException {
    List<Path> paths = new ArrayList<>();
    try (var in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(SAVED))))) {
      InputWatch.load(in).check();
      for (int left = in.readInt(); left > 0; left--) {
        paths.add(Path.of(in.readUTF()));
      }
    }
    return open(paths, opener);
  }

  /** The datasets' paths. */
  public List<Path> paths() {
    return paths;
  }

  /** The first trace of each dataset, and then the number of all traces. */
  long[] starts() {
    return starts.clone();
  }

  /** Names a trace by its file and its number there, counted from 1. */
  String name(long trace) {
    int part = partOf(trace);
    return "trace " + (trace - starts[part] + 1) + " of " + paths.get(part);
  }

  private int partOf(long trace) {
    int found = Arrays.binarySearch(starts, trace);
    int part = found >= 0 ? found : -found - 2;
    while (starts[part + 1] == trace) {
      part++;
    }
    return part;
  }

  private <T> List<T> read(long from, int count, PartReader<T> reader) throws IOException {
    List<T> all = new ArrayList<>(count);
    for (long at = from; at < from + count; at = from + all.size()) {
      int index = partOf(at);
      Dataset part = take(index, true);
      try {
        all.addAll(
            reader.read(
                part, at - starts[index], (int) (Math.min(from + count, starts[index + 1]) - at)));
      } finally {
        release(index);
      }
    }
    return all;
  }

  @Override
  public List<Header> headers(long from, int count) throws IOException {
    return read(from, count, Dataset::headers);
  }

  @Override
  public List<Trace> traces(long from, int count) throws IOException {
    return read(from, count, Dataset::traces);
  }

  @Override
  public List<Trace> tracesToCopy(long from, int count) throws IOException {
    return read(from, count, Dataset::tracesToCopy);
  }

  @Override
  public long size() {
    return starts[paths.size()];
  }

  @Override
  public TimeAxis time() {
    return first.time();
  }

  @Override
  public FileHeader fileHeader() {
    return first.fileHeader();
  }

  @Override
  public List<HeaderKey> customKeys() {
    return first.customKeys();
  }

  @Override
  public List<HeaderKey> gatherKeys() {
    return first.gatherKeys();
  }

  @Override
  public Map<String, String> facts() {
    return first.facts();
  }

  @Override
  public List<Path> files() {
    return List.copyOf(files);
  }

  @Override
  public synchronized void close() throws IOException {
    for (Dataset part : open.values()) {
      part.close();
    }
    open.clear();
  }
}
