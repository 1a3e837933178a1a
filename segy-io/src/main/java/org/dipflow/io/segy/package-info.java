/** The segy format. */
@NullMarked
package org.dipflow.io.segy;

import org.jspecify.annotations.NullMarked;
