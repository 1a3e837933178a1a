package org.dipflow.flows.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dipflow.flows.internal.file.StepSpec;
import org.dipflow.flows.internal.read.ReadStep;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.flows.internal.write.WriteStep;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.Transform;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Settings;
import org.jspecify.annotations.Nullable;

/** A step of a flow whose values have been checked, with the tally of what it has done. */
final class DeclaredStep {
  final int place;
  final StepSpec spec;
  final Settings settings;

  /** Null for the built-in steps. */
  final @Nullable StepFactory factory;

  final @Nullable WriteStep write;
  final TableCoverage coverage;
  final BlankResult blank = new BlankResult();
  final LongAdder traces = new LongAdder();
  final LongAdder nanos = new LongAdder();

  DeclaredStep(
      int place,
      StepSpec spec,
      Settings settings,
      @Nullable StepFactory factory,
      @Nullable WriteStep write) {
    this.place = place;
    this.spec = spec;
    this.settings = settings;
    this.factory = factory;
    this.write = write;
    coverage =
        new TableCoverage(factory == null ? List.of() : CheckedFlow.parameters(factory), settings);
  }

  static DeclaredStep ofPlugin(int place, StepSpec spec, StepFactory factory) {
    return new DeclaredStep(
        place, spec, spec.settings(CheckedFlow.parameters(factory)), factory, null);
  }

  static DeclaredStep ofSort(int place, StepSpec spec) {
    return new DeclaredStep(place, spec, spec.settings(ReadStep.SORT_PARAMETERS), null, null);
  }

  /** A new instance of a plugin's step. */
  Step configure() {
    return spec.blaming(
        () -> {
          Step step = Objects.requireNonNull(factory).configure(settings);
          if (step instanceof Transform && factory.info().kind() == StepInfo.Kind.FILTER) {
            FilterOptions.refuseForTransform(settings);
          }
          return step;
        });
  }

  /** The step with the values that the user gave. */
  String history() {
    String values =
        spec.values().entrySet().stream()
            .map(entry -> (entry.getKey().isEmpty() ? "" : entry.getKey() + "=") + entry.getValue())
            .collect(Collectors.joining(" "));
    return (spec.name() + " " + values).strip();
  }

  /** Runs the step on a gather, and names both in any failure. */
  <T> T guard(String gather, Supplier<T> action) {
    return guard(() -> gather, action);
  }

  /** The same, where the name is worked out only after a fault. */
  <T> T guard(Supplier<String> gather, Supplier<T> action) {
    try {
      return action.get();
    } catch (UsageException e) {
      throw spec.blame(e);
    } catch (DataException e) {
      throw new DataException(spec.name() + where(gather.get()) + ": " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalStateException(
          "the step " + spec.name() + " failed" + where(gather.get()) + ": " + e, e);
    }
  }

  private static String where(String gather) {
    return gather.isEmpty() ? "" : ", at " + gather;
  }

  void count(long more, long since) {
    traces.add(more);
    nanos.add(System.nanoTime() - since);
  }

  /** An action whose time, though spent within the step, is not the step's. */
  <T> Consumer<T> uncounted(Consumer<T> action) {
    return value -> {
      long start = System.nanoTime();
      action.accept(value);
      nanos.add(start - System.nanoTime());
    };
  }

  RunSummary.StepTime time() {
    return new RunSummary.StepTime(spec.name(), settings.values(), traces.sum(), nanos.sum() / 1e9);
  }
}
