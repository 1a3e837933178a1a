package org.dipflow.spi;

import org.dipflow.spi.data.Gather;
import org.dipflow.spi.data.Layout;

/** A step that makes gathers. */
public non-sealed interface Source extends Step {
  /** Describes what {@link #gather} will return. */
  Layout prepare(Context context);

  /** The number of gathers. */
  long gathers();

  /** Makes the gather of a zero-based index; the same one every time. */
  Gather gather(long index, Context context);
}
