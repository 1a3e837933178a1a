package org.dipflow.io.segy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.Header;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.HeaderKey.Quantity;
import org.dipflow.spi.data.Trace;
import org.jspecify.annotations.Nullable;

/** Makes a gather's trace headers: the bytes that were read, with only what must change. */
final class HeaderWriter {
  // Centimetres suit most surveys, and one scalar throughout suits most programs.
  private static final int USUAL_SCALAR = -100;

  private static final List<HeaderKey> STATIONS = SegyKeys.COORDINATES.subList(0, 4);
  private final OutputConventions target;
  private final TimeWriter times;
  private final Log log;

  HeaderWriter(OutputConventions target, Log log) {
    this.target = target;
    this.times = new TimeWriter(target, log);
    this.log = log;
  }

  List<HeaderDraft> write(List<Trace> traces) {
    List<HeaderDraft> drafts = new ArrayList<>(traces.size());
    List<HeaderDraft> withCoordinates = new ArrayList<>();
    List<HeaderDraft> withElevations = new ArrayList<>();
    boolean fine = needsFineOffsets(traces);
    for (Trace trace : traces) {
      Header header = trace.header();
      HeaderDraft draft =
          draft(fine ? header.with(HeaderKey.GX, header.get(HeaderKey.OFFSET)) : header);
      drafts.add(draft);
      if (needsCoordinates(draft)) {
        withCoordinates.add(draft);
      }
      if (changesUnit(draft) || draft.isAnyStale(Quantity.ELEVATION)) {
        withElevations.add(draft);
      }
    }
    putScaled(withCoordinates, SegyKeys.COORDINATES, SegyKeys.SCALCO);
    putScaled(withElevations, SegyKeys.ELEVATIONS, SegyKeys.SCALEL);
    drafts.forEach(this::putPositional);
    return drafts;
  }

  /** A header with all that does not depend on the others of its gather. */
  private HeaderDraft draft(Header header) {
    var draft = new HeaderDraft(header, target);
    putNumbers(draft);
    times.write(draft);
    return draft;
  }

  /** The offset field is whole. Where a gather has no coordinates, gx keeps the fractions. */
  private boolean needsFineOffsets(List<Trace> traces) {
    if (target.encoding().headerBytes() > SegyKeys.HEADER) {
      return false;
    }
    boolean fractions = false;
    for (Trace trace : traces) {
      for (HeaderKey key : STATIONS) {
        if (trace.header().get(key) != 0) {
          return false;
        }
      }
      double offset = target.toStored(HeaderKey.OFFSET, trace.header().get(HeaderKey.OFFSET));
      fractions |= Math.abs(offset - Math.rint(offset)) > 1e-4;
    }
    return fractions;
  }

  /** Whether a standard key is stored just as it is. */
  private static boolean isPlainNumber(HeaderKey key) {
    return key.index() >= 0
        && key.quantity() == Quantity.NUMBER
        && !key.equals(SegyKeys.NS)
        && !key.equals(SegyKeys.DT)
        && !key.equals(SegyKeys.SP);
  }

  private boolean changesUnit(HeaderDraft draft) {
    return draft.source != null && draft.source.units() != target.units();
  }

  private void putNumbers(HeaderDraft draft) {
    if (!draft.isIntact()) {
      for (HeaderKey key : draft.mayBeStale()) {
        if (isPlainNumber(key) && draft.isStale(key) && !keepsNarrowValue(draft, key)) {
          draft.put(key, draft.value(key), 1);
        }
      }
      if (draft.isStale(SegyKeys.SP)) {
        putShotpoint(draft);
      }
    }
    if (changesUnit(draft) || (!draft.isIntact() && draft.isStale(HeaderKey.OFFSET))) {
      draft.put(HeaderKey.OFFSET, draft.value(HeaderKey.OFFSET), 1);
    }
    TraceCodec source = draft.source;
    if (source != null) {
      Integer scalar = source.coordinates().scalar();
      SegyOptions.CoordinateUnits units = source.coordinates().units();
      if (scalar != null) {
        draft.put(SegyKeys.SCALCO, scalar, 1);
      }
      if (units != null) {
        draft.put(SegyKeys.COUNIT, units.code(), 1);
      }
    }
  }

  private void putShotpoint(HeaderDraft draft) {
    double[] value = {draft.value(SegyKeys.SP)};
    int own = (int) draft.header.get(SegyKeys.SCALSP);
    int scalar =
        HeaderScalars.choose(
                own == 0 || !HeaderScalars.isLegal(own) ? 1 : own, FieldType.INT32, value, value)
            .orElse(1);
    if (target.encoding().swappedTail()) {
      // The bytes of the scalar go on as they came.
      scalar = own;
    } else {
      int stored = draft.fields.int16(SegyKeys.SP_SCALAR);
      if (scalar != 1
          || (Math.abs(stored) > 1
              && HeaderScalars.isLegal(stored)
              && !(target.encoding().su() && SuFields.isFloat(draft.fields, SegyKeys.SP_SCALAR)))) {
        draft.fields.putBits(SegyKeys.SP_SCALAR, 2, scalar);
      }
    }
    draft.put(SegyKeys.SP, value[0], scalar);
  }

  /** A dropped extension's 64-bit number may not fit; the standard header's own then stays. */
  private boolean keepsNarrowValue(HeaderDraft draft, HeaderKey key) {
    boolean keeps =
        draft.source != null
            && !draft.header.changes().containsKey(key)
            && !draft.source.raw().moved().containsKey(key)
            && !HeaderBytes.fits(key.type(), draft.value(key));
    if (keeps) {
      log.warn(
          "the 64-bit "
              + key
              + " of the header extension does not fit; writing the standard header's");
    }
    return keeps;
  }

  private boolean needsCoordinates(HeaderDraft draft) {
    TraceCodec source = draft.source;
    if (source == null || draft.isAnyStale(Quantity.COORDINATE)) {
      return true;
    }
    Integer scalar = source.coordinates().scalar();
    return (changesUnit(draft) && !isGeographic(draft))
        || (scalar != null && !HeaderScalars.isLegal(scalar));
  }

  private static boolean isGeographic(HeaderDraft draft) {
    TraceCodec source = draft.source;
    return source != null
        && source
            .coordinates()
            .isGeographic(source.raw(), source.encoding().fields(draft.header.stored()));
  }

  /** Angles stay angles until a step gives a coordinate, which it does in metres. */
  private static boolean keepsAngles(HeaderDraft draft) {
    return isGeographic(draft)
        && SegyKeys.COORDINATES.stream().noneMatch(draft.header.changes()::containsKey);
  }

  private static double[] values(HeaderDraft draft, List<HeaderKey> keys) {
    TraceCodec source = draft.source;
    if (source != null && keys.get(0).quantity() == Quantity.COORDINATE && keepsAngles(draft)) {
      HeaderBytes read = source.encoding().fields(draft.header.stored());
      int scalar = source.coordinates().scalarOf(source.raw(), read);
      return keys.stream().mapToDouble(key -> source.raw().scaled(read, key, scalar)).toArray();
    }
    return draft.values(keys);
  }

  /** Stores keys that share a scalar: under each header's own if all are exact, else under one. */
  private void putScaled(List<HeaderDraft> drafts, List<HeaderKey> keys, HeaderKey scalarKey) {
    if (drafts.isEmpty()) {
      return;
    }
    List<double[]> values = drafts.stream().map(draft -> values(draft, keys)).toList();
    boolean own =
        IntStream.range(0, drafts.size())
            .allMatch(
                i -> {
                  int scalar = (int) drafts.get(i).fields.get(scalarKey);
                  return (scalar != 0 || drafts.get(i).source != null)
                      && HeaderScalars.isLegal(scalar)
                      && HeaderScalars.fit(scalar, FieldType.INT32, values.get(i))
                      && HeaderScalars.areWhole(scalar, values.get(i));
                });
    double[] all = values.stream().flatMapToDouble(DoubleStream::of).toArray();
    boolean none = DoubleStream.of(all).allMatch(value -> value == 0);
    int common =
        own || none ? 1 : HeaderScalars.choose(USUAL_SCALAR, FieldType.INT32, all, all).orElse(1);
    for (int i = 0; i < drafts.size(); i++) {
      HeaderDraft draft = drafts.get(i);
      int scalar = own ? (int) draft.fields.get(scalarKey) : common;
      draft.fields.put(scalarKey, scalar);
      for (int k = 0; k < keys.size(); k++) {
        // A zero must not wipe out the float that SU keeps in the midpoint's place.
        if (values.get(i)[k] != 0
            || !target.encoding().su()
            || !SuFields.isFloat(draft.fields, keys.get(k).position())) {
          draft.put(keys.get(k), values.get(i)[k], scalar);
        }
      }
      boolean unstated = draft.fields.get(SegyKeys.COUNIT) == 0 && (none || draft.source != null);
      if (scalarKey.equals(SegyKeys.SCALCO) && !unstated && !keepsAngles(draft)) {
        draft.fields.put(SegyKeys.COUNIT, SegyOptions.CoordinateUnits.LENGTH.code());
      }
    }
  }

  /** Stores the changes that name bytes rather than a standard key. They have the last word. */
  private void putPositional(HeaderDraft draft) {
    for (HeaderKey key : draft.changed) {
      HeaderKey place = key.isCustom() ? placeOf(draft, key) : key;
      if (place == null) {
        log.warn(
            target.encoding().formatName()
                + " has no place for header "
                + key
                + "; copy it to free bytes with set-header to keep it");
      } else if (key.index() < 0) {
        draft.put(place, draft.header.get(key), 1);
      }
    }
  }

  private @Nullable HeaderKey placeOf(HeaderDraft draft, HeaderKey custom) {
    Integer position = target.encoding().su() ? SuFields.KEYS.get(custom) : null;
    if (position != null) {
      return HeaderKey.at(position, FieldType.FLOAT32);
    }
    return draft.source == null ? null : draft.source.raw().moved().get(custom);
  }
}
