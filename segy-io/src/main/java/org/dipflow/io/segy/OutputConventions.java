package org.dipflow.io.segy;

import java.util.Optional;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;

/**
 * The conventions of an output, which a reader will find without being told.
 *
 * @param dropsCount whether the number of traces in an SU input's headers no longer holds
 */
record OutputConventions(
    TraceEncoding encoding, SampleTiming timing, SegyOptions.Units units, boolean dropsCount) {
  /** The input's conventions, as far as they suit the data. */
  static OutputConventions of(TraceEncoding encoding, Layout layout) {
    Optional<TraceCodec> input = SegyOrigin.of(layout).map(SegyOrigin::codec);
    SampleTiming timing = SampleTiming.of(layout.time().interval());
    if (input.isPresent() && layout.time().count() > 0) {
      SampleTiming read = input.get().timing();
      if (read.interval() == 0 && layout.samplesChanged()) {
        throw new DataException(
            "the input states no sample interval; give it, as in interval: 4 ms");
      }
      boolean standard =
          !encoding.su() && read.scale() == 1 && read.interval() == timing.interval();
      timing = read.interval() == 0 || standard ? read : timing;
    }
    return new OutputConventions(
        encoding,
        timing,
        input.map(TraceCodec::units).orElse(SegyOptions.Units.METRES),
        layout.changes().contains(Layout.Change.RESIZED)
            || layout.changes().contains(Layout.Change.JOINED));
  }

  /** A value in metres or seconds, in the unit that is stored. */
  double toStored(HeaderKey key, double value) {
    return switch (key.quantity()) {
      case NUMBER -> value;
      case TIME -> value * timing.perSecond();
      case DISTANCE, COORDINATE, ELEVATION -> value / units.metres;
    };
  }
}
