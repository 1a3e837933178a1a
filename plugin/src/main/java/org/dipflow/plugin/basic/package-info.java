/** A source of synthetic shots, and the plain steps that a flow needs round the filters. */
@NullMarked
package org.dipflow.plugin.basic;

import org.jspecify.annotations.NullMarked;
