package org.dipflow.spi.data;

import java.util.Locale;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.param.Names;

/** How a number is stored in a header. */
public enum FieldType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  FLOAT32(4),
  IBM32(4),
  FLOAT64(8);

  private final int bytes;

  FieldType(int bytes) {
    this.bytes = bytes;
  }

  /** The width in bytes. */
  public int bytes() {
    return bytes;
  }

  /** Whether only whole numbers fit. */
  public boolean isInteger() {
    return this != FLOAT32 && this != IBM32 && this != FLOAT64;
  }

  /**
   * The type of a name such as {@code int32}, {@code i32}, {@code int}, {@code short} or {@code
   * ibm}.
   *
   * @throws UsageException if there is none
   */
  public static FieldType parse(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "int8", "i8", "byte" -> INT8;
      case "uint8", "u8" -> UINT8;
      case "int16", "i16", "short" -> INT16;
      case "uint16", "u16", "ushort" -> UINT16;
      case "int32", "i32", "int" -> INT32;
      case "uint32", "u32", "uint" -> UINT32;
      case "int64", "i64" -> INT64;
      case "float32", "f32", "float", "ieee" -> FLOAT32;
      case "ibm32", "ibm" -> IBM32;
      case "float64", "f64", "double" -> FLOAT64;
      default ->
          throw new UsageException(
              Names.unknown(
                  "header type",
                  name,
                  Stream.of(values()).map(type -> type.name().toLowerCase(Locale.ROOT)).toList()));
    };
  }
}
