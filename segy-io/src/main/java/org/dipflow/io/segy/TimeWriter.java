package org.dipflow.io.segy;

import java.util.Arrays;
import java.util.List;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.HeaderKey.Quantity;

/** Stores a trace header's sampling, and its delay, statics and mutes under their scalar. */
final class TimeWriter {
  private static final int FIRST_MUTE = SegyKeys.TIMES.indexOf(HeaderKey.MUTS);

  private final OutputConventions target;
  private final Log log;

  TimeWriter(OutputConventions target, Log log) {
    this.target = target;
    this.log = log;
  }

  void write(HeaderDraft draft) {
    putSampling(draft);
    putTimes(draft);
  }

  private void putSampling(HeaderDraft draft) {
    int samples = target.encoding().samples();
    SampleTiming timing = target.timing();
    // What a field cannot hold stands in the binary header, and the input's stand-in may stay.
    boolean same =
        draft.source != null && draft.source.timing().isSameAs(timing) && !target.encoding().su();
    if (samples <= 0xffff || draft.source == null || draft.source.encoding().samples() != samples) {
      draft.fields.put(SegyKeys.NS, samples <= 0xffff ? samples : 0);
    }
    if (!same || Math.abs(draft.fields.get(SegyKeys.DT) - timing.stored()) >= 1) {
      draft.fields.put(SegyKeys.DT, timing.field());
    }
    ExtensionHeader.restate(draft.fields, samples, timing.stored());
  }

  private void putTimes(HeaderDraft draft) {
    boolean su = target.encoding().su();
    int stored = (int) draft.fields.get(SegyKeys.TIME_SCALAR);
    int effective = su || !HeaderScalars.isLegal(stored) || stored == 0 ? 1 : stored;
    if (!su
        && draft.source != null
        && draft.source.encoding().su()
        && stored != 0
        && !HeaderScalars.isLegal(stored)) {
      // SU leaves these bytes unassigned, and a SEG-Y reader would scale the delay by them.
      draft.fields.put(SegyKeys.TIME_SCALAR, 0);
    }
    boolean misread = wouldMisreadTimes(draft, effective);
    if (misread || (draft.isAnyStale(Quantity.TIME) && !putChangedTimes(draft, effective))) {
      double[] times = draft.values(SegyKeys.TIMES);
      // Many programs ignore the time scalar, so a mute's fraction is not worth one.
      double[] precise = Arrays.copyOf(times, FIRST_MUTE);
      boolean trusted = draft.source != null && draft.source.timeScalars().areTrusted();
      int scalar =
          su
              ? 1
              : HeaderScalars.choose(trusted ? effective : 1, FieldType.INT16, times, precise)
                  .orElse(1);
      for (int i = 0; i < times.length; i++) {
        draft.put(SegyKeys.TIMES.get(i), times[i], scalar);
      }
      if (su || scalar != effective) {
        draft.fields.put(SegyKeys.TIME_SCALAR, su ? 0 : scalar);
      }
      double error =
          HeaderScalars.apply(scalar, draft.fields.get(HeaderKey.DELRT))
              - draft.value(HeaderKey.DELRT);
      if (Math.abs(error) > 0.05 * target.timing().interval() * target.timing().perSecond()) {
        log.warn(
            su
                ? "SU keeps delrt as a whole number, so other programs see the delay rounded; dipflow reads it exactly"
                : "SEG-Y keeps only 16 bits of delrt, so the delay is rounded by over 5% of a sample");
      }
    }
    if (su) {
      SuFields.mark(
          draft.fields, target.units(), target.timing(), draft.header.get(HeaderKey.DELRT));
    }
  }

  /** Stores the stale times alone, and tells whether the header's own scalar held them exactly. */
  private boolean putChangedTimes(HeaderDraft draft, int scalar) {
    boolean trusted = draft.source != null && draft.source.timeScalars().areTrusted();
    if (target.encoding().su() || (!trusted && scalar != 1)) {
      return false;
    }
    for (HeaderKey key : draft.mayBeStale()) {
      if (key.quantity() == Quantity.TIME && draft.isStale(key)) {
        double[] time = {draft.value(key)};
        if (!HeaderScalars.fit(scalar, FieldType.INT16, time)
            || !HeaderScalars.areWhole(scalar, time)) {
          return false;
        }
        draft.put(key, time[0], scalar);
      }
    }
    return true;
  }

  /** Whether a reader who applies this scalar would misread the copied times. */
  private boolean wouldMisreadTimes(HeaderDraft draft, int scalar) {
    TraceCodec source = draft.source;
    if (source == null || source.timing().scale() != target.timing().scale()) {
      return true;
    }
    HeaderBytes read = source.encoding().fields(draft.header.stored());
    boolean otherScalar =
        HeaderScalars.apply(source.timeScalarOf(read), 1) != HeaderScalars.apply(scalar, 1);
    return (otherScalar && source.raw().any(List.of(read), SegyKeys.TIMES))
        || (source.encoding().su() && SuFields.isMarked(read));
  }
}
