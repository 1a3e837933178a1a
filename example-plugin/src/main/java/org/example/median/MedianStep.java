package org.example.median;

import java.util.List;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** Declares the step: its manual page and its parameter. */
final class MedianStep implements StepFactory {
  private static final Parameter<Integer> WIDTH =
      Parameter.withDefault(
          "width",
          Types.integer(3, 101).where("odd", width -> width % 2 == 1),
          5,
          "Traces in the median.");

  @Override
  public StepInfo info() {
    return new StepInfo(
        "median",
        StepInfo.Kind.FILTER,
        "Keeps what is flat across neighbouring traces",
        "Each sample becomes the median of its live neighbours at that time. Add nmo or lmo to keep other events.",
        "median: {width: 7}");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WIDTH);
  }

  @Override
  public Step configure(Settings settings) {
    return new MedianFilter(settings.get(WIDTH) / 2);
  }
}
