/** The command line. */
@NullMarked
package org.dipflow.app.cli;

import org.jspecify.annotations.NullMarked;
