/** Opens inputs, finds their gathers, and cuts them into units of work. */
@NullMarked
package org.dipflow.flows.internal.read;

import org.jspecify.annotations.NullMarked;
