package org.dipflow.flows.internal.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.dipflow.flows.internal.options.CommonOptions;
import org.dipflow.flows.internal.read.Grouping;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.read.SampleScreen;
import org.dipflow.flows.internal.read.ScratchSpool;
import org.dipflow.flows.internal.read.Tile;
import org.dipflow.flows.internal.read.TraceArrangement;
import org.dipflow.flows.internal.read.TraceFeed;
import org.dipflow.flows.internal.stage.EncodeStage;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.flows.internal.stage.FilterStage;
import org.dipflow.flows.internal.stage.Stage;
import org.dipflow.flows.internal.stage.TransformStage;
import org.dipflow.flows.internal.stage.WorkUnit;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.Context;
import org.dipflow.spi.Filter;
import org.dipflow.spi.Log;
import org.dipflow.spi.Reach;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * The prepared steps that one pass over the data can run. It ends at the flow's end, or where the
 * traces must be collected and arranged anew: at a sort, or where a step needs neighbours that a
 * stack or a pipe has left loose.
 */
public final class Pipeline implements AutoCloseable {
  /** An output of this pass. */
  public record Outlet(WriteStep write, Encoder encoder) {}

  /** Where the flow goes on after this pass, and how the traces are to be arranged for it. */
  record Break(int next, TraceArrangement arrangement, DeclaredStep cause) {}

  /**
   * The neighbours that have a say in an output trace after all steps: so many traces on each side
   * along a line, and so many lines on each side. {@link TraceFeed#EVERYTHING} stands for all.
   */
  public record Stepout(int traces, int lines) {}

  record Link(DeclaredStep step, Stage stage) {}

  private final List<Link> links = new ArrayList<>();
  private final List<Outlet> outlets = new ArrayList<>();
  private final Layout input;
  private final Services services;
  private Layout layout;
  private final SampleScreen screen;
  private int screened = -1;
  private boolean loose;
  private @Nullable Break end;

  /** What stages are lent. */
  record Services(Workers workers, MessageLog messages, RunObserver observer) {}

  Pipeline(List<DeclaredStep> steps, int first, Layout input, boolean arranged, Services services) {
    this.input = input;
    this.services = services;
    layout = input;
    loose = !arranged;
    boolean filtering =
        steps.stream()
            .anyMatch(
                step -> step.factory != null && step.factory.info().kind() == StepInfo.Kind.FILTER);
    screen = new SampleScreen(filtering, services.messages().about("read"));
    try {
      for (int place = first; place < steps.size() && end == null; place++) {
        add(steps.get(place));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void add(DeclaredStep step) {
    step.guard(
        "",
        () -> {
          step.settings.verify(layout);
          return step;
        });
    Log log = services.messages().about(step.spec.name());
    step.coverage.assumptions().forEach(log::note);
    WriteStep write = step.write;
    if (write != null
        && write.format().needsWholeGathers()
        && (loose || layout.largestGather() == 0)) {
      end = new Break(step.place, TraceArrangement.of(layout), step);
    } else if (write != null) {
      Encoder encoder = write.encoder(layout, log);
      links.add(new Link(step, new EncodeStage(encoder, outlets.size(), layout)));
      outlets.add(new Outlet(write, encoder));
    } else if (step.factory == null) {
      layout = layout.withHistory(step.history());
      end = new Break(step.place + 1, ReadStep.arrangement(step.settings), step);
    } else {
      addPlugin(step, services.workers().context(FilterOptions.survey(step.settings, layout), log));
    }
  }

  private void addPlugin(DeclaredStep step, Context context) {
    Step configured = step.configure();
    Stage stage;
    try {
      stage = step.guard("", () -> prepare(step, configured, context));
    } catch (RuntimeException e) {
      configured.close();
      throw e;
    }
    if (loose && stage.reach().kind() != Reach.Kind.TRACE) {
      stage.close();
      end = new Break(step.place, TraceArrangement.of(layout), step);
      return;
    }
    links.add(new Link(step, stage));
    Layout output =
        stage instanceof TransformStage transform ? withChanges(transform.output()) : layout;
    loose |= output.grouping() != layout.grouping() || !output.keys().equals(layout.keys());
    boolean same = configured instanceof Transform transform && transform.keepsSamples();
    if (!same && !layout.samplesChanged()) {
      screened = links.size() - 1;
    }
    layout = (same ? output : output.withSamplesChanged()).withHistory(step.history());
  }

  /** A step's output, with what it shows to have become of the traces. */
  private Layout withChanges(Layout output) {
    boolean stacked =
        layout.grouping() == Layout.Grouping.GATHERS
            && output.grouping() != Layout.Grouping.GATHERS;
    boolean resized =
        stacked
            || output.largestGather() != layout.largestGather()
            || !output.origin().equals(layout.origin());
    Layout marked = stacked ? output.withChange(Layout.Change.STACKED) : output;
    return resized ? marked.withChange(Layout.Change.RESIZED) : marked;
  }

  private Stage prepare(DeclaredStep step, Step configured, Context context) {
    if (configured instanceof Transform transform) {
      return new TransformStage(transform, transform.prepare(layout, context), context);
    }
    Filter filter = CommonOptions.wrap((Filter) configured, step.settings);
    filter.prepare(layout, context);
    return new FilterStage(
        filter,
        step.settings,
        layout,
        context,
        services
            .observer()
            .watcher(step.place, step.spec.name())
            .map(step::uncounted)
            .orElse(null));
  }

  /** The outputs, by the index that their blocks carry. */
  public List<Outlet> outlets() {
    return outlets;
  }

  /** Whether the samples go to the outputs as they come. */
  boolean onlyCopies() {
    return screened < 0 && end == null;
  }

  SampleScreen screen() {
    return screen;
  }

  List<Link> links() {
    return links;
  }

  Layout layout() {
    return layout;
  }

  Optional<Break> end() {
    return Optional.ofNullable(end);
  }

  /** Adds a last output, which takes the traces for the next pass. */
  void spoolInto(ScratchSpool spool) {
    links.add(
        new Link(end().orElseThrow().cause(), new EncodeStage(spool, outlets.size(), layout)));
  }

  /** Cuts a feed into units whose overlap serves every step in turn. */
  TraceFeed.Units cut(TraceFeed feed) {
    Stepout stepout = stepout();
    return feed.cut(stepout.traces(), stepout.lines());
  }

  Stepout stepout() {
    long traces = 0;
    long lines = 0;
    for (Link link : links) {
      Reach reach = link.stage().reach();
      traces += reach.kind() == Reach.Kind.GATHER ? TraceFeed.EVERYTHING : reach.stepout();
      lines +=
          switch (reach.kind()) {
            case GATHER -> TraceFeed.EVERYTHING;
            case AREA -> Math.max(1, reach.stepout());
            case TRACE, LINE -> 0;
          };
    }
    return new Stepout(
        (int) Math.min(traces, TraceFeed.EVERYTHING), (int) Math.min(lines, TraceFeed.EVERYTHING));
  }

  /** Carries a unit through the steps. */
  List<WorkUnit.Block> process(Tile unit, IntFunction<String> names, long index, long units) {
    List<WorkUnit.Block> blocks = new ArrayList<>();
    Grouping grouping = Grouping.of(input);
    boolean gathers = grouping.kind() == Layout.Grouping.GATHERS;
    for (Tile first :
        gathers ? grouping.split(unit.gather()).stream().map(Tile::of).toList() : List.of(unit)) {
      Header header = first.gather().traces().get(first.before()).header();
      var work =
          new WorkUnit(
              index,
              units,
              () ->
                  grouping.keys().isEmpty() && units > 1
                      ? "part " + (index + 1)
                      : grouping.label(header),
              blocks);
      Tile tile = first;
      for (int i = 0;
          i < links.size() && tile.gather().size() > tile.before() + tile.after();
          i++) {
        tile = apply(links.get(i), i == screened ? screened(tile, unit, names) : tile, work);
      }
    }
    return blocks;
  }

  /**
   * The steps so far have kept the samples' arrays, which thus tell a trace's place in the unit.
   */
  Tile screened(Tile tile, Tile unit, IntFunction<String> names) {
    var places = new IdentityHashMap<float[], Integer>();
    Function<Trace, String> name =
        trace -> {
          if (places.isEmpty()) {
            for (int i = 0; i < unit.gather().size(); i++) {
              places.put(unit.gather().traces().get(i).samples(), i);
            }
          }
          Integer place = places.get(trace.samples());
          return place == null ? "a trace" : names.apply(place);
        };
    return new Tile(screen.apply(tile.gather(), name), tile.before(), tile.after());
  }

  Tile apply(Link link, Tile tile, WorkUnit work) {
    long start = System.nanoTime();
    link.step().coverage.add(tile.gather());
    Tile result = link.step().guard(work.name(), () -> link.stage().apply(tile, work));
    // A filter's noise may well be nothing.
    if (link.stage() instanceof TransformStage) {
      link.step().blank.add(tile.gather(), result.gather());
    }
    // A step that only caused the break sees these traces again in the next pass.
    boolean again = end != null && end.next() == link.step().place;
    link.step().count(again ? 0 : result.gather().size() - result.before() - result.after(), start);
    return result;
  }

  /** Warns of tables and values that miss the data, of which all or only a part has come by. */
  void warnOfMisses(boolean whole) {
    for (Link link : links) {
      Log log = services.messages().about(link.step().spec.name());
      link.step().coverage.report(whole, log);
      if (whole) {
        link.step().blank.report(log);
      }
    }
  }

  @Override
  public void close() {
    links.forEach(link -> link.stage().close());
  }
}
