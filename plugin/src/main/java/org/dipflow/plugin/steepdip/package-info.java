/**
 * Filters for slow noise that may be spatially aliased, after J. Claerbout: {@link
 * org.dipflow.plugin.steepdip.DipReject} where its velocity is known, and {@link
 * org.dipflow.plugin.steepdip.SteepDipDecon} where it is not.
 */
@NullMarked
package org.dipflow.plugin.steepdip;

import org.jspecify.annotations.NullMarked;
