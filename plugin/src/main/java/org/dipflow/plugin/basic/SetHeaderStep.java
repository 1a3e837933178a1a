package org.dipflow.plugin.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dipflow.plugin.internal.PlainStepFactory;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Reach;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Scope;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Type;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** The {@code set-header} step. */
final class SetHeaderStep implements Transform {
  // These say how the rest is stored; readers resolve them and writers choose them.
  private static final Set<String> RESERVED = Set.of("ns", "dt", "scalco", "scalel");

  private record Assignment(HeaderKey key, ExpressionParser.Parsed value) {}

  private static final Parameter<List<Assignment>> VALUES =
      Parameter.required(
          "values",
          Type.of(
              "{header key: value or expression, ...}",
              Map.of("type", List.of("object", "string")),
              SetHeaderStep::assignments),
          "What to set, in order; an expression sees the values set before it.");
  private static final Parameter<TraceSelection> WHERE =
      Parameter.optional(
          "where", TraceSelection.TYPE, "The traces to change, as in select. Default: all.");
  private static final Parameter<Boolean> AUXILIARY =
      Parameter.optional(
          "auxiliary",
          Types.bool(),
          "Change and count auxiliary traces too. Default: only if trid is set.");

  static final StepFactory FACTORY =
      new PlainStepFactory(
          new StepInfo(
              "set-header",
              StepInfo.Kind.TRANSFORM,
              "Sets header values, such as a file's missing geometry",
              """
              Sets headers to constants or expressions. Values are in metres and seconds whatever the \
              file's scalars and units, and numbers may carry units, as in 110 ft or 100 ms. Keys that \
              count, such as cdp, are rounded to whole numbers.

              An expression may use header keys, byte positions such as 189:int32, index (the trace's \
              place in its gather, from 0), count (the gather's traces), + - * / % and brackets, and \
              the functions abs, sign, sqrt, round, floor, ceil, sin and cos (of degrees), min, max and \
              hypot. Within { }, quote one that holds a comma. It may have 1000 characters and nest \
              40 deep.

              Gathers stay as they were read. To group traces by a new value, sort them.""",
              "set-header: {values: {offset: 100 m + 25 m * index, sx: 50 m * fldr, gx: sx + offset, cdp: (sx + gx) / 25 m}}"),
          List.of(VALUES, WHERE, AUXILIARY),
          SetHeaderStep::new);

  private final List<Assignment> assignments;
  private final Optional<TraceSelection> where;
  private final boolean auxiliary;

  private SetHeaderStep(Settings settings) {
    assignments = settings.get(VALUES);
    where = settings.find(WHERE);
    auxiliary =
        settings
            .find(AUXILIARY)
            .orElse(assignments.stream().anyMatch(each -> each.key().equals(HeaderKey.TRID)));
  }

  private static List<Assignment> assignments(Value value, Scope scope) {
    // YAML cuts hypot(a, b) at its comma, and takes the rest for a key.
    if (value instanceof Value.Entries map
        && map.entries().keySet().stream().anyMatch(name -> name.contains(")"))) {
      throw new UsageException("put quotes round an expression that holds a comma");
    }
    return Types.map(Types.headerKey(), Types.text()).parse(value, scope).entrySet().stream()
        .map(entry -> assignment(entry.getKey(), entry.getValue(), scope))
        .toList();
  }

  private static Assignment assignment(HeaderKey key, String text, Scope scope) {
    if (RESERVED.contains(key.name())) {
      throw new UsageException(
          key
              + " describes how the file is stored and cannot be set; to correct the file's own value, see the parameters of read");
    }
    boolean single = text.matches("\\s*[+-]?[\\d.,]+\\s*\\p{L}{0,2}\\s*");
    if (single && key.index() >= 0) {
      double constant = HeaderValues.parse(key, text, scope);
      return new Assignment(
          key, new ExpressionParser.Parsed((header, index, count) -> constant, false, false));
    }
    return new Assignment(key, ExpressionParser.parse(text, scope));
  }

  @Override
  public Reach reach() {
    return assignments.stream().anyMatch(each -> each.value().usesPlace())
        ? Reach.gather()
        : Reach.trace();
  }

  @Override
  public Layout prepare(Layout input, Context context) {
    where.ifPresent(selection -> selection.review(context));
    Layout output = input;
    for (Assignment each : assignments) {
      if (each.value().usesHeader() || each.value().usesPlace()) {
        continue;
      }
      double constant = each.value().expression().at(Header.EMPTY, 0, 1);
      if (!Double.isFinite(constant)) {
        throw new UsageException(VALUES, "the value of " + each.key() + " is not finite");
      }
      if (each.key().equals(HeaderKey.DELRT) && where.isEmpty()) {
        output = input.withTime(input.time().startingAt(constant));
      }
    }
    return output;
  }

  @Override
  public Gather apply(Gather gather, Context context) {
    int count = (int) gather.traces().stream().filter(this::counts).count();
    List<Trace> traces = new ArrayList<>();
    int index = 0;
    for (Trace trace : gather.traces()) {
      boolean chosen = counts(trace) && where.map(each -> each.test(trace.header())).orElse(true);
      traces.add(chosen ? trace.withHeader(change(trace.header(), index, count)) : trace);
      index += counts(trace) ? 1 : 0;
    }
    return gather.withTraces(traces);
  }

  private boolean counts(Trace trace) {
    return auxiliary || trace.kind() != Trace.Kind.AUXILIARY;
  }

  private Header change(Header original, int index, int count) {
    Header header = original;
    for (Assignment each : assignments) {
      HeaderKey key = each.key();
      double value = each.value().expression().at(header, index, count);
      if (!Double.isFinite(value)) {
        throw new DataException(
            key
                + " has no finite value in "
                + LiveTraceMapper.name(original)
                + "; look for a division by 0 or the root of a negative number");
      }
      boolean whole = key.quantity() == HeaderKey.Quantity.NUMBER && key.type().isInteger();
      header = header.with(key, whole ? Math.floor(value + 0.5) : value + 0.0);
    }
    return header;
  }

  @Override
  public boolean keepsSamples() {
    return true;
  }
}
