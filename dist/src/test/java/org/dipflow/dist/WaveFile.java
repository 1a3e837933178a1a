package org.dipflow.dist;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Writes small SEG-Y files byte by byte, so that their headers can hold any fault. */
record WaveFile(int traces, int samples, double interval) {
  static final int FLDR = 8;
  static final int TRACF = 12;
  static final int CDP = 20;
  static final int OFFSET = 36;
  static final int GELEV = 40;
  static final int SCALCO = 70;
  static final int SX = 72;
  static final int SY = 76;
  static final int GX = 80;
  static final int GY = 84;
  static final int COUNIT = 88;

  /** A Ricker wavelet that reaches each trace at a time, as a function of trace and time. */
  static DoubleBinaryOperator wave(double amplitude, double hertz, IntToDoubleFunction arrival) {
    return (trace, time) -> {
      double a = Math.pow(Math.PI * hertz * (time - arrival.applyAsDouble((int) trace)), 2);
      return amplitude * (1 - 2 * a) * Math.exp(-a);
    };
  }

  /** The sum of some waves, under headers that are filled in at zero-based positions. */
  Path write(Path path, BiConsumer<ByteBuffer, Integer> header, DoubleBinaryOperator... waves)
      throws IOException {
    short micros = (short) Math.round(1e6 * interval);
    ByteBuffer file = ByteBuffer.allocate(3600 + traces * (240 + 4 * samples));
    file.putShort(3216, micros).putShort(3220, (short) samples).putShort(3224, (short) 5);
    file.putShort(3254, (short) 1).position(3600);
    for (int i = 0; i < traces; i++) {
      ByteBuffer own = ByteBuffer.allocate(240).putInt(0, i + 1).putShort(28, (short) 1);
      header.accept(own.putShort(114, (short) samples).putShort(116, micros), i);
      file.put(own);
      for (int t = 0; t < samples; t++) {
        // Exact zeros would count as mutes.
        double sum = 1e-9;
        for (DoubleBinaryOperator wave : waves) {
          sum += wave.applyAsDouble(i, t * interval);
        }
        file.putFloat((float) sum);
      }
    }
    return Files.write(path, file.array());
  }
}
