package org.dipflow.plugin.basic;

import java.util.List;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Parameter;

/** The {@code kill} step. */
record KillStep(TraceSelection where) implements Transform {
  private static final Parameter<TraceSelection> WHERE =
      Parameter.required("where", TraceSelection.TYPE, "The traces to kill.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "kill",
              StepInfo.Kind.TRANSFORM,
              "Zeroes bad traces and marks them dead",
              "Zeroes live traces and sets their trid to 2. They keep their place in the gather, and take no part in later filters and stacks.\n\n"
                  + TraceSelection.HELP,
              "kill: {where: [{tracf: 54}, {fldr: 1, tracf: [2, 30..32]}]}"),
          List.of(WHERE),
          settings -> new KillStep(settings.get(WHERE)));

  @Override
  public Reach reach() {
    return Reach.trace();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    where.review(context);
    return input;
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    return gather.withTraces(
        gather.traces().stream()
            .map(trace -> trace.isLive() && where.test(trace.header()) ? trace.killed() : trace)
            .toList());
  }
}
