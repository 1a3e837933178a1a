/** Help, reference, schema and completion, all from the steps' declarations. */
@NullMarked
package org.dipflow.app.manual;

import org.jspecify.annotations.NullMarked;
