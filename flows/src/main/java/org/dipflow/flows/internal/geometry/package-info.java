/** Finds where traces lie from headers that are checked rather than trusted. */
@NullMarked
package org.dipflow.flows.internal.geometry;

import org.jspecify.annotations.NullMarked;
