/** Plugins, steps and their life cycle. Start at {@link org.dipflow.spi.Plugin}. */
@NullMarked
package org.dipflow.spi;

import org.jspecify.annotations.NullMarked;
