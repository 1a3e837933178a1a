package org.dipflow.flows.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dipflow.flows.internal.Headers.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dipflow.flows.internal.Headers;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.data.Trace;
import org.dipflow.spi.io.Sink;

class GatherIndexTest {
  private static ScratchSpool spool(List<Header> headers) throws IOException {
    var time = new TimeAxis(2, 0.004, 0);
    var spool = new ScratchSpool(Layout.of(time), Path.of(System.getProperty("java.io.tmpdir")));
    byte[] bytes =
        spool.encode(
            Gather.of(
                time,
                headers.stream().map(header -> Trace.of(header, new float[] {1, 2})).toList()));
    spool.write(bytes, Sink.Position.START);
    spool.finish(Sink.Position.START.after(headers.size(), bytes.length));
    return spool;
  }

  @Property(tries = 25, seed = "1")
  void theExternalSortEqualsAStableSortInMemory(
      @ForAll @IntRange(min = 1, max = 900) int count,
      @ForAll @IntRange(min = 1, max = 400) int run)
      throws IOException {
    var random = new Random(count);
    List<Header> headers =
        Headers.of(count, "cdp offset", i -> row(random.nextInt(20) - 10, random.nextInt(5)));
    long[] expected =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> headers.get(i).get(HeaderKey.CDP))
                    .thenComparingDouble(i -> -headers.get(i).get(HeaderKey.OFFSET)))
            .mapToLong(i -> i)
            .toArray();
    try (ScratchSpool spool = spool(headers);
        SortedOrder order =
            SortedOrder.sort(
                spool,
                List.of(new SortKey(HeaderKey.CDP, false), new SortKey(HeaderKey.OFFSET, true)),
                run)) {
      assertThat(order.traces(0, count)).containsExactly(expected);
    }
  }

  @Property(tries = 25, seed = "2")
  void findsEveryRunEvenWhereKeysComeBack(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    int[] lengths =
        random.ints(random.nextBoolean() ? 12 : 120, 1, 1 + (1 << random.nextInt(9))).toArray();
    int[] keys =
        IntStream.range(0, lengths.length)
            .flatMap(run -> IntStream.range(0, lengths[run]).map(unused -> run % 2))
            .toArray();
    Grouping by = Grouping.by(List.of(HeaderKey.FLDR));
    ScratchSpool spool = spool(Headers.of(keys.length, "fldr", i -> row(keys[i])));
    try (IndexedInput input =
        IndexedInput.of(
            JoinedDatasets.of(Path.of("spool"), spool),
            Layout.of(spool.time()),
            new TraceArrangement(Optional.of(by), List.of()),
            Log.SILENT)) {
      List<Integer> found = new ArrayList<>();
      for (int i = 0; i < input.gathers(); i++) {
        by.split(input.gather(i)).forEach(gather -> found.add(gather.size()));
      }
      assertThat(found.stream().mapToInt(size -> size).toArray()).containsExactly(lengths);
      if (keys.length <= GroupingGuess.SAMPLE) {
        assertThat(input.gathers()).isEqualTo(lengths.length);
      }
    }
  }
}
