/** The fk steps. */
@NullMarked
package org.dipflow.plugin.fk;

import org.jspecify.annotations.NullMarked;
