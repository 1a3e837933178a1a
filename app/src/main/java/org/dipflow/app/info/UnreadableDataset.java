package org.dipflow.app.info;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.io.Format;
import org.jspecify.annotations.Nullable;

/** What the headers of a dataset state, where its traces cannot be read. */
public final class UnreadableDataset {
  private final String file;
  private final String format;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final List<String> text;
  private final String fault;

  /** Looks at a dataset that its format has refused for a fault. */
  public UnreadableDataset(Path path, Format format, String fault) throws IOException {
    Format.Glimpse glimpse = format.glimpse(path);
    this.file = DatasetDescription.safe(path.toString());
    this.format = format.name();
    this.fault = DatasetDescription.safe(fault);
    if (Files.isRegularFile(path)) {
      facts.put("bytes", Long.toString(Files.size(path)));
    }
    glimpse
        .facts()
        .forEach(
            (label, fact) ->
                facts.put(DatasetDescription.safe(label), DatasetDescription.safe(fact)));
    text = glimpse.text().stream().map(DatasetDescription::safe).toList();
  }

  /** Writes the description for people. */
  public void print(PrintWriter out) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("file", file);
    rows.put("format", format);
    rows.putAll(facts);
    DatasetDescription.printHead(out, rows, text);
  }

  /** The description as JSON, under the names that a whole one has. */
  public String json() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    all.put("files", List.of(file));
    all.put("format", format);
    all.put("storage", facts);
    all.put("text", text);
    all.put("notes", List.of());
    all.put("warnings", List.of(fault));
    return DatasetDescription.toJson(all);
  }
}
