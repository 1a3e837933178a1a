/**
 * Runs flows and opens datasets from Java. Packages named {@code internal} may change in any
 * release.
 */
@NullMarked
package org.dipflow.flows;

import org.jspecify.annotations.NullMarked;
