package org.dipflow.io.javaseis;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;

/** The axes of an output, which are settled once all its gathers are known. */
final class OutputShape {
  private final OutputPlan plan;
  private final FrameIndex gathers;
  private final boolean keepsFrames;
  private final boolean keepsTraces;
  private final boolean countsFrames;
  private final List<FrameworkAxis> axes = new ArrayList<>();

  /**
   * The shape for some gathers.
   *
   * @param inPlace whether their samples are staged in rising frames of the planned size
   */
  OutputShape(OutputPlan plan, FrameIndex gathers, boolean inPlace, KeyProgression progression) {
    this.plan = plan;
    this.gathers = gathers;
    keepsFrames = inPlace && plan.frameSource().isPresent();
    keepsTraces = keepsFrames && plan.keepsTraceAxis();
    List<FrameworkAxis> before =
        plan.source().map(source -> source.framework().axes()).orElse(List.of());
    int largest = IntStream.range(0, gathers.size()).map(gathers::fold).max().orElse(1);
    axes.add(timeAxis());
    axes.add(
        keepsTraces
            ? before.get(1)
            : FrameworkAxis.counting(
                OutputFields.TRACE, plan.unit(), inPlace ? plan.slots() : largest, 1, 1));
    if (keepsFrames) {
      axes.addAll(before.subList(2, before.size()));
    } else {
      axes.add(progression.axis(Math.max(1, gathers.size())));
    }
    countsFrames = !keepsFrames && axes.get(2).label().equals(OutputFields.FRAME);
    stateUnit();
  }

  private FrameworkAxis timeAxis() {
    TimeAxis time = plan.layout().time();
    return plan.source()
        .filter(source -> plan.keepsTime() && !source.intervalGiven())
        .map(source -> source.framework().axes().get(0))
        .orElse(
            new FrameworkAxis(
                "TIME",
                "milliseconds",
                "time",
                time.count(),
                0,
                1,
                AxisScales.tidy(time.start() * 1e3),
                AxisScales.tidy(time.interval() * 1e3)));
  }

  /** Makes the axes name the unit in which the headers were read, which the user may have given. */
  private void stateUnit() {
    boolean stated = false;
    for (int i = 1; i < axes.size(); i++) {
      Optional<DistanceUnit> unit = DistanceUnit.of(axes.get(i));
      stated |= unit.isPresent();
      if (unit.isPresent() && unit.get() != plan.unit()) {
        axes.set(i, axes.get(i).withUnit(plan.unit().label()));
      }
    }
    if (!stated && plan.unit() != DistanceUnit.METRES) {
      axes.set(1, axes.get(1).withUnit(plan.unit().label()));
    }
  }

  /** The frame of a gather. */
  int frame(int gather) {
    return keepsFrames ? gathers.frame(gather) : gather;
  }

  /** The labels of the headers that the axes need. */
  List<String> headers() {
    Stream<String> ends = keepsTraces ? Stream.of() : Stream.of("END_ENS");
    return Stream.concat(axes.stream().skip(keepsTraces ? 2 : 1).map(FrameworkAxis::header), ends)
        .toList();
  }

  /** Sets the headers of the axes that only count. */
  void number(byte[] record, int gather, int slot, int fold) {
    if (!keepsTraces) {
      plan.map().set(record, OutputFields.TRACE, slot + 1);
      plan.map().set(record, "END_ENS", slot == fold - 1 ? 1 : 0);
    }
    if (countsFrames) {
      plan.map().set(record, OutputFields.FRAME, gather + 1);
    }
  }

  Framework framework(List<HeaderField> fields) {
    Optional<Framework> source = plan.source().map(JavaSeisOrigin::framework);
    return new Framework(
        source.map(Framework::comments).orElse(Framework.BANNER),
        source.filter(each -> keepsFrames).map(Framework::dataType).orElse(dataType()),
        plan.coding(),
        ByteOrder.LITTLE_ENDIAN,
        true,
        axes,
        fields,
        HeaderField.end(fields),
        custom(source.map(Framework::custom).orElse(Parset.of(Framework.CUSTOM))));
  }

  private boolean isStacked() {
    return plan.layout().grouping() != Layout.Grouping.GATHERS;
  }

  private String dataType() {
    List<HeaderKey> keys = plan.layout().keys();
    if (isStacked()) {
      return "STACK";
    } else if (keys.equals(List.of(HeaderKey.FLDR)) || keys.equals(List.of(HeaderKey.EP))) {
      return "SOURCE";
    }
    return keys.equals(List.of(HeaderKey.CDP)) ? "CMP" : "CUSTOM";
  }

  private Parset custom(Parset before) {
    Parset custom = before;
    if (plan.layout().changes().contains(Layout.Change.SORTED)
        || plan.layout().changes().contains(Layout.Change.STACKED)) {
      // SeisSpace would take these for the order of the output.
      custom =
          new Parset(
              before.name(),
              before.pars().stream()
                  .filter(par -> !par.name().matches("(Primary|Secondary)(Key|Sort)"))
                  .toList(),
              before.sets());
    }
    if (plan.source().isEmpty() || (isStacked() && !keepsFrames)) {
      custom = custom.with(Parset.Par.of("Stacked", "boolean", isStacked()));
    }
    if (plan.source().isEmpty()) {
      custom =
          append(
              custom,
              JavaSeisOrigin.TEXT,
              plan.layout().fileHeader().map(FileHeader::text).orElse(List.of()));
    }
    return append(custom, JavaSeisOrigin.HISTORY, plan.layout().history());
  }

  private static Parset append(Parset set, String key, List<String> lines) {
    Stream<String> all = Stream.concat(set.items(key).stream(), lines.stream());
    return lines.isEmpty() ? set : set.with(Parset.Par.list(key, "string", all));
  }
}
