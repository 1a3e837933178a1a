package org.dipflow.flows.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.dipflow.flows.internal.geometry.GeometryFinder;
import org.dipflow.spi.Context;
import org.dipflow.spi.DataException;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static Context context(Workers workers) {
    return workers.context(GeometryFinder.of(Layout.of(new TimeAxis(1, 1, 0))), Log.SILENT);
  }

  @Test
  void nestedLoopsRunEachIndexOnce() {
    try (var workers = new Workers(3)) {
      var runs = new AtomicIntegerArray(400);
      Context context = context(workers);
      context.parallel(20, i -> context.parallel(20, j -> runs.incrementAndGet(20 * i + j)));
      assertThat(IntStream.range(0, 400).map(runs::get)).containsOnly(1);
    }
  }

  @Test
  void aFailureReachesTheCaller() {
    try (var workers = new Workers(2)) {
      assertThatThrownBy(
              () ->
                  context(workers)
                      .parallel(
                          50,
                          i -> {
                            if (i == 30) {
                              throw new DataException("bad");
                            }
                          }))
          .isInstanceOf(DataException.class);
    }
  }

  @Test
  void messagesThatDifferInTheirNumbersAreCounted() {
    var messages = new MessageLog(Log.SILENT);
    IntStream.range(0, 100)
        .forEach(
            i -> {
              messages.note("spacing " + i + ".5 m");
              messages.warn("trace " + i + " is bad");
            });
    messages.flush();
    assertThat(messages.notes()).containsExactly("spacing 0.5 m");
    assertThat(messages.warnings()).hasSize(6).endsWith("95 more like this: trace 0 is bad");
  }
}
