package org.dipflow.spi.param;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;

/** Reads velocity tables as a step would, for a record of 4 s. */
record Picks(Path folder) {
  private static final Parameter<VelocityField> VELOCITY =
      Parameter.required("velocity", Types.velocityField(), "");

  VelocityField parse(Object value) {
    Settings settings = Settings.of(List.of(VELOCITY), Map.of("velocity", value), folder::resolve);
    settings.verify(Layout.of(new TimeAxis(1000, 0.004, 0)));
    return settings.get(VELOCITY);
  }

  VelocityField read(String text) throws IOException {
    return read(text, Map.of());
  }

  VelocityField read(String text, Map<String, ?> options) throws IOException {
    Files.writeString(folder.resolve("v.txt"), text);
    Map<String, Object> all = new HashMap<>(options);
    all.put("file", "v.txt");
    return parse(all);
  }
}
