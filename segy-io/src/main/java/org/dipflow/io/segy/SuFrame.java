package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;
import org.dipflow.spi.io.Sink;

/**
 * SU has no file header; but no program reads a file whose first trace has no sample count.
 *
 * @param recounts whether each trace's {@code ntr} is to get the number of traces
 */
record SuFrame(TraceEncoding encoding, boolean recounts) implements FileFrame {
  @Override
  public long start() {
    return 0;
  }

  @Override
  public Withheld withheld() {
    return new Withheld(SegyKeys.NS.position() - 1, 2);
  }

  @Override
  public byte[] head(FileChannel file, Sink.Position end, Optional<EnsembleTally> tally)
      throws IOException {
    long traces = end.traces();
    if (recounts && traces <= Integer.MAX_VALUE) {
      ByteBuffer ntr = ByteBuffer.allocate(4).order(encoding.order()).putInt((int) traces);
      for (long trace = 0; trace < traces; trace++) {
        for (ntr.rewind(); ntr.hasRemaining(); ) {
          file.write(ntr, trace * encoding.traceBytes() + SuFields.NTR - 1 + ntr.position());
        }
      }
    }
    HeaderBytes count = encoding.fields(new byte[2]);
    count.putBits(1, 2, encoding.samples());
    return traces == 0 ? new byte[0] : count.bytes();
  }
}
