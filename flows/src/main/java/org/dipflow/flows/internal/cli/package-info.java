/** The command line. */
@NullMarked
package org.dipflow.flows.internal.cli;

import org.jspecify.annotations.NullMarked;
