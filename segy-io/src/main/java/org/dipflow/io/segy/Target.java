package org.dipflow.io.segy;

import java.util.Optional;
import org.dipflow.spi.DataException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.data.Layout;

/** The conventions of an output, which a reader will find without being told. */
record Target(Encoding encoding, Timing timing, Options.Units units) {
  /** The input's conventions, as far as they suit the data. */
  static Target of(Encoding encoding, Layout layout) {
    Optional<TraceCodec> input = Origin.of(layout).map(Origin::codec);
    Timing timing = Timing.of(layout.time().interval());
    if (input.isPresent() && layout.time().count() > 0) {
      Timing read = input.get().timing();
      if (read.interval() == 0 && layout.samplesChanged()) {
        throw new DataException(
            "the input states no sample interval; give it, as in interval: 4 ms");
      }
      boolean standard =
          !encoding.su() && read.scale() == 1 && read.interval() == timing.interval();
      timing = read.interval() == 0 || standard ? read : timing;
    }
    return new Target(encoding, timing, input.map(TraceCodec::units).orElse(Options.Units.METRES));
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
