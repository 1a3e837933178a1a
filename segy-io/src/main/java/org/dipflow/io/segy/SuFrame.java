package org.dipflow.io.segy;

/** SU has no file header; but no program reads a file whose first trace has no sample count. */
record SuFrame(TraceEncoding encoding) implements FileFrame {
  @Override
  public long start() {
    return 0;
  }

  @Override
  public Withheld withheld() {
    return new Withheld(SegyKeys.NS.position() - 1, 2);
  }

  @Override
  public byte[] head(long traces) {
    HeaderBytes count = encoding.fields(new byte[2]);
    count.putBits(1, 2, encoding.samples());
    return traces == 0 ? new byte[0] : count.bytes();
  }
}
