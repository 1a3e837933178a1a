package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Dataset;
import org.dipflow.spi.io.Encoder;
import org.dipflow.spi.io.Format;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The format {@code javaseis}. */
final class JavaSeisFormat implements Format {
  /** The sample codings that are written. */
  enum WrittenCoding {
    FLOAT,
    COMPRESSED_INT16
  }

  /** What becomes of a dataset that is cut off. */
  enum CutOffPolicy {
    REFUSE,
    KEEP
  }

  static final Parameter<CutOffPolicy> TRUNCATED =
      Parameter.withDefault(
          "truncated",
          Types.choice(CutOffPolicy.class),
          "refuse",
          "Whether to keep the whole traces of a file that is cut off.");
  static final Parameter<Double> INTERVAL =
      Parameter.optional(
          "interval",
          Types.quantity(Dimension.TIME)
              .where("from 0.001 ps to 1000 s", time -> time >= 1e-15 && time <= 1000),
          "The sample interval, where the headers have none or a wrong one.");
  static final Parameter<DistanceUnit> UNITS =
      Parameter.optional(
          "units",
          DistanceUnit.type(),
          "The unit of offsets, coordinates and elevations; otherwise as stated, or metres.");
  static final Parameter<WrittenCoding> SAMPLE_FORMAT =
      Parameter.optional(
          "sample-format",
          Types.choice(WrittenCoding.class),
          "How JavaSeis samples are stored: float, unless compressed samples pass unchanged.");

  @Override
  public String name() {
    return "javaseis";
  }

  @Override
  public List<String> extensions() {
    return List.of("js");
  }

  @Override
  public List<Parameter<?>> readParameters() {
    return List.of(INTERVAL, UNITS, TRUNCATED);
  }

  @Override
  public List<Parameter<?>> writeParameters() {
    return List.of(SAMPLE_FORMAT);
  }

  @Override
  public double recognise(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return 0;
    }
    if (Files.exists(path.resolve(DatasetFolder.PROPERTIES))) {
      return 1;
    }
    return path.toString().endsWith(".js") || !DatasetFolder.members(path).isEmpty() ? 0.5 : 0;
  }

  @Override
  public Dataset open(Path path, Settings settings, Log log) throws IOException {
    try {
      return new JavaSeisDataset(path, settings, log);
    } catch (DataException e) {
      throw new DataException(path + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Glimpse glimpse(Path path) throws IOException {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "files",
        DatasetFolder.members(path).stream()
            .limit(40)
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(" ")));
    try {
      Parset root = ParsetReader.read(path.resolve(DatasetFolder.PROPERTIES));
      root.set("FileProperties")
          .ifPresent(
              set ->
                  set.pars().forEach(par -> facts.put(par.name(), String.join(" ", par.items()))));
      return new Glimpse(
          facts,
          root.set(Framework.CUSTOM).map(set -> set.items(JavaSeisOrigin.TEXT)).orElse(List.of()));
    } catch (DataException e) {
      return new Glimpse(facts, List.of());
    }
  }

  @Override
  public Encoder encoder(String name, Layout layout, Settings settings, Log log) {
    return new FrameEncoder(new OutputPlan(name, layout, settings), log);
  }

  @Override
  public boolean needsWholeGathers() {
    return true;
  }

  @Override
  public boolean mayReplace(Path path) throws IOException {
    return DatasetFolder.holdsOnlyADataset(path);
  }
}
