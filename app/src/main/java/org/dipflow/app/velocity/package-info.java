/**
 * Velocity analysis. {@code Semblance} measures coherence along hyperbolas, {@code PrimaryPicker}
 * finds the primaries' path through it, and {@code VelocityAnalysis} does both along a line.
 */
@NullMarked
package org.dipflow.app.velocity;

import org.jspecify.annotations.NullMarked;
