package org.dipflow.plugin.basic;

import org.dipflow.spi.data.Header;

/** Arithmetic on a trace's header, in metres and seconds. */
interface HeaderExpression {
  /** The value for a trace at a zero-based place among {@code count} traces. */
  double at(Header header, int index, int count);
}
