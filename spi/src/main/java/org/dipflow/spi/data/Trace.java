package org.dipflow.spi.data;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A header and its samples. The first sample lies at the header's {@code delrt}. Treat the samples
 * as read-only.
 */
public final class Trace {
  /** What part a trace takes in processing. */
  public enum Kind {
    /** Seismic data. */
    LIVE,
    /** It has a position, but its samples mean nothing. */
    DEAD,
    /** Not seismic data, such as a sweep or a time break. It passes through unchanged. */
    AUXILIARY;

    /** The kind of a SEG-Y trace identification code. */
    public static Kind of(int trid) {
      if (trid == 2 || trid == 3) {
        return DEAD;
      }
      return trid == -1 || (trid >= 4 && trid <= 10) || (trid >= 18 && trid <= 22)
          ? AUXILIARY
          : LIVE;
    }
  }

  /** Samples as a file holds them, and the trace that they give once it has been asked for. */
  private static final class Undecoded {
    private final byte[] bytes;
    private final int count;
    private final Supplier<Trace> decoder;
    private @Nullable Trace decoded;

    Undecoded(byte[] bytes, int count, Supplier<Trace> decoder) {
      this.bytes = bytes;
      this.count = count;
      this.decoder = decoder;
    }

    synchronized Trace decoded() {
      if (decoded == null) {
        decoded = decoder.get();
      }
      return decoded;
    }
  }

  private static final float[] NONE = {};

  private final Header header;
  private final float[] samples;
  private final Kind kind;
  private final byte @Nullable [] stored;
  private final @Nullable Undecoded undecoded;

  private Trace(
      Header header,
      float[] samples,
      Kind kind,
      byte @Nullable [] stored,
      @Nullable Undecoded undecoded) {
    this.header = header;
    this.samples = samples;
    this.kind = kind;
    this.stored = stored;
    this.undecoded = undecoded;
  }

  /** A trace of the kind that its {@code trid} states. It keeps the array. */
  public static Trace of(Header header, float[] samples) {
    return new Trace(header, samples, kindOf(header), null, null);
  }

  /**
   * For readers: a trace whose samples are decoded when they are first asked for, if ever.
   *
   * @param bytes the samples, in the encoding of the header's dataset
   * @param count their number
   * @param decoder gives the trace with its samples; it is called once at most, on any thread
   */
  public static Trace deferred(Header header, byte[] bytes, int count, Supplier<Trace> decoder) {
    return new Trace(header, NONE, kindOf(header), null, new Undecoded(bytes, count, decoder));
  }

  private static Kind kindOf(Header header) {
    return Kind.of((int) header.get(HeaderKey.TRID));
  }

  /** The header. */
  public Header header() {
    return header;
  }

  /** The samples, not a copy. */
  public float[] samples() {
    return undecoded == null ? samples : undecoded.decoded().samples();
  }

  /** The number of samples. */
  int length() {
    return undecoded == null ? samples.length : undecoded.count;
  }

  /** What part the trace takes. */
  public Kind kind() {
    return kind;
  }

  /** Whether the kind is {@link Kind#LIVE}. */
  public boolean isLive() {
    return kind == Kind.LIVE;
  }

  /** The same samples under another header. A changed {@code trid} changes the kind. */
  public Trace withHeader(Header other) {
    boolean same = other.get(HeaderKey.TRID) == header.get(HeaderKey.TRID);
    return new Trace(other, samples, same ? kind : kindOf(other), stored, undecoded);
  }

  /** The same header over other samples. */
  public Trace withSamples(float[] other) {
    return new Trace(header, other, kind, null, null);
  }

  /** The same trace, treated as another kind whatever its header says. */
  public Trace treatedAs(Kind other) {
    return new Trace(header, samples, other, stored, undecoded);
  }

  /** This trace with zero samples, marked dead in its header. */
  public Trace killed() {
    return of(header.with(HeaderKey.TRID, 2), new float[length()]);
  }

  /** For readers: attaches the samples' bytes, where floats cannot give them back exactly. */
  public Trace storedAs(byte[] bytes) {
    return new Trace(header, samples(), kind, bytes, null);
  }

  /**
   * For writers: those bytes, in the encoding of the header's dataset, until the samples change.
   */
  public byte @Nullable [] stored() {
    return undecoded == null ? stored : undecoded.decoded().stored();
  }

  /**
   * For writers: the bytes of a {@linkplain #deferred deferred} trace, until its samples change.
   */
  public byte @Nullable [] deferredBytes() {
    return undecoded == null ? null : undecoded.bytes;
  }
}
