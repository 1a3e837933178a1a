/**
 * Advises a flow. {@code Remedies} proposes steps from a diagnosis, {@code Trials} audits them and
 * chooses, and {@code StarterFlow} writes the choice.
 */
@NullMarked
package org.dipflow.app.scan;

import org.jspecify.annotations.NullMarked;
