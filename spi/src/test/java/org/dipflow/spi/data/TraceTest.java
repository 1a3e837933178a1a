package org.dipflow.spi.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TraceTest {
  private final AtomicInteger decodings = new AtomicInteger();
  private final byte[] bytes = {3, 4};
  private final Trace trace =
      Trace.deferred(
          Header.EMPTY,
          bytes,
          2,
          () -> {
            decodings.incrementAndGet();
            return Trace.of(Header.EMPTY, new float[] {3, 4});
          });

  @Test
  void workOnHeadersDecodesNothing() {
    Trace moved = trace.withHeader(Header.EMPTY.with(HeaderKey.CDP, 7)).treatedAs(Trace.Kind.LIVE);
    Gather gather = Gather.of(new TimeAxis(2, 0.004, 0), List.of(moved, trace.killed()));
    assertThat(gather.traces().get(0).deferredBytes()).isSameAs(bytes);
    assertThat(gather.traces().get(1).samples()).containsExactly(0, 0);
    assertThat(decodings).hasValue(0);
  }

  @Test
  void allCopiesShareOneDecoding() {
    assertThat(trace.withHeader(Header.EMPTY).samples())
        .isSameAs(trace.samples())
        .containsExactly(3, 4);
    assertThat(decodings).hasValue(1);
  }

  @Test
  void otherSamplesLeaveTheBytesBehind() {
    assertThat(trace.withSamples(new float[2]).deferredBytes()).isNull();
    assertThat(trace.killed().deferredBytes()).isNull();
  }
}
