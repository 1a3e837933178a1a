package org.dipflow.io.segy;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which SEG-Y stores a sample. */
enum SampleFormat {
  IBM(1, 4),
  IEEE(5, 4),
  DOUBLE(6, 8),
  INT8(8, 1),
  INT16(3, 2),
  INT24(7, 3),
  INT32(2, 4),
  INT64(9, 8),
  UINT8(16, 1),
  UINT16(11, 2),
  UINT24(15, 3),
  UINT32(10, 4),
  UINT64(12, 8);

  final int code;
  final int bytes;

  SampleFormat(int code, int bytes) {
    this.code = code;
    this.bytes = bytes;
  }

  static Optional<SampleFormat> of(int code) {
    return Stream.of(values()).filter(format -> format.code == code).findFirst();
  }

  /** Other names for the formats: their codes, and those of header types. */
  static Map<String, String> aliases() {
    Map<String, String> names =
        new HashMap<>(
            Map.of(
                "ibm32", "ibm", "float", "ieee", "float32", "ieee", "ieee32", "ieee", "float64",
                "double"));
    for (SampleFormat format : values()) {
      names.put(Integer.toString(format.code), format.label());
    }
    return names;
  }

  /** The name that users give. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String describe() {
    String kind =
        switch (this) {
          case IBM -> "IBM float";
          case IEEE -> "IEEE float";
          case DOUBLE -> "IEEE double";
          default -> label();
        };
    return kind + " (code " + code + ")";
  }

  boolean isInteger() {
    return this != IBM && this != IEEE && this != DOUBLE;
  }

  boolean isUnsigned() {
    return name().charAt(0) == 'U';
  }

  boolean needsRevision2() {
    return code > 5 && this != INT8;
  }
}
