/**
 * Advises a flow. {@code Candidates} proposes steps from a diagnosis, {@code Scan} audits them and
 * chooses, and {@code StarterFlow} writes the choice.
 */
@NullMarked
package org.dipflow.app.scan;

import org.jspecify.annotations.NullMarked;
