/** Runs a flow as an external attribute of OpendTect's WMPlugins. */
@NullMarked
package org.dipflow.app.opendtect;

import org.jspecify.annotations.NullMarked;
