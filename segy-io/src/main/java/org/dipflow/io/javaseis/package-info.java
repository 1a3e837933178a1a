/** The javaseis format. */
@NullMarked
package org.dipflow.io.javaseis;

import org.jspecify.annotations.NullMarked;
