package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dipflow.flows.Datasets;
import org.dipflow.flows.internal.file.FlowFile;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.registry.PluginRegistry;
import org.dipflow.flows.internal.run.InMemoryRun;
import org.dipflow.spi.Log;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InMemoryRunTest {
  private static final PluginRegistry REGISTRY = PluginRegistry.load(List.of(), Log.SILENT);
  private static final Layout SOME_LAYOUT = Layout.of(new TimeAxis(500, 0.004, 0));

  @TempDir Path folder;

  private List<StepSpec> steps(String list) throws IOException {
    return FlowFile.read(Cli.flow(folder, "steps: " + list), Map.of()).steps();
  }

  private Gather gather(String name) throws IOException {
    try (Dataset dataset = Datasets.open(folder.resolve(name))) {
      return Gather.of(dataset.time(), dataset.traces(0, (int) dataset.size()));
    }
  }

  private static float[][] samples(Gather gather) {
    return gather.traces().stream().map(Trace::samples).toArray(float[][]::new);
  }

  @Test
  void eachStepGivesWhatARunOnFilesWrites() throws IOException {
    String flow =
        "[synthetic: {shots: 1}, write: in.su, fk-fan: {pass-above: 2000, reject-below: 1000},"
            + " write: first.su, agc: 200 ms, write: second.su]";
    Cli.ok("run", Cli.flow(folder, "steps: " + flow));
    Gather input = gather("in.su");
    List<Gather> seen = new ArrayList<>();
    try (var run = InMemoryRun.of(steps(flow), REGISTRY, Layout.of(input.time()), 2, Log.SILENT)) {
      assertThat(run.steps()).extracting(InMemoryRun.PreparedStep::place).containsExactly(2, 4);
      assertThat(samples(run.run(input, (result, step) -> seen.add(result))))
          .isDeepEqualTo(samples(gather("second.su")));
    }
    assertThat(samples(seen.get(0))).isDeepEqualTo(samples(gather("first.su")));
    assertThat(samples(input)).isDeepEqualTo(samples(gather("in.su")));
  }

  private int stepout(String list) throws IOException {
    try (var run = InMemoryRun.of(steps(list), REGISTRY, SOME_LAYOUT, 1, Log.SILENT)) {
      return run.stepout().traces();
    }
  }

  @Test
  void reachesAddUp() throws IOException {
    String filter = "dip-reject: 1500";
    assertThat(stepout("[agc: 200 ms]")).isZero();
    assertThat(stepout("[%s, %s]".formatted(filter, filter)))
        .isPositive()
        .isEqualTo(2 * stepout("[%s]".formatted(filter)));
    assertThat(stepout("[stack]")).isEqualTo(TraceFeed.EVERYTHING);
  }

  @Test
  void aSortIsRefusedOrEndsTheRun() throws IOException {
    List<StepSpec> steps = steps("[agc: 200 ms, sort: cdp, agc: 100 ms]");
    assertThatThrownBy(() -> InMemoryRun.of(steps, REGISTRY, SOME_LAYOUT, 1, Log.SILENT))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("sort: needs the traces collected");
    try (var run = InMemoryRun.upToRearrangement(steps, REGISTRY, SOME_LAYOUT, 1, Log.SILENT)) {
      assertThat(run.steps()).hasSize(1);
      assertThat(run.rearrangement()).contains(steps.get(1));
    }
  }
}
