/** Carries one unit of work through a flow's steps. */
@NullMarked
package org.dipflow.flows.internal.stage;

import org.jspecify.annotations.NullMarked;
