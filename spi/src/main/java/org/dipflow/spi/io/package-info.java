/** File formats. A format turns bytes into traces and back; the executor does the rest. */
@NullMarked
package org.dipflow.spi.io;

import org.jspecify.annotations.NullMarked;
