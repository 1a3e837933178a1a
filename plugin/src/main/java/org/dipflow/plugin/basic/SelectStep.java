package org.dipflow.plugin.basic;

import java.util.List;
import java.util.Optional;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.param.Parameter;

/** The {@code select} step. */
record SelectStep(Optional<TraceSelection> where, Optional<TraceSelection> except)
    implements Transform {
  private static final Parameter<TraceSelection> WHERE =
      Parameter.optional("where", TraceSelection.TYPE, "The traces to keep. Default: all.");
  private static final Parameter<TraceSelection> EXCEPT =
      Parameter.optional("except", TraceSelection.TYPE, "The traces to drop from those.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "select",
              StepInfo.Kind.TRANSFORM,
              "Keeps the traces whose headers meet conditions",
              "Keeps some traces, unchanged and in order, and drops the rest. Dead and auxiliary traces are judged by their headers like any other.\n\n"
                  + TraceSelection.HELP,
              "select: {where: {fldr: [1, 5, 10..20], offset: not -100..100}}"),
          List.of(WHERE, EXCEPT),
          settings -> new SelectStep(settings.find(WHERE), settings.find(EXCEPT)));

  SelectStep {
    if (where.isEmpty() && except.isEmpty()) {
      throw new UsageException("give where or except, as in where: {fldr: 10..20}");
    }
  }

  @Override
  public Reach reach() {
    return Reach.trace();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    where.ifPresent(selection -> selection.review(context));
    except.ifPresent(selection -> selection.review(context));
    return input.withChange(Layout.Change.RESIZED);
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    return gather.withTraces(
        gather.traces().stream().filter(trace -> keeps(trace.header())).toList());
  }

  private boolean keeps(Header header) {
    return where.map(each -> each.test(header)).orElse(true)
        && !except.map(each -> each.test(header)).orElse(false);
  }

  @Override
  public boolean keepsSamples() {
    return true;
  }
}
