/** Runs a flow file on Apache Spark, through the same pipeline as the local executor. */
@NullMarked
package org.dipflow.spark;

import org.jspecify.annotations.NullMarked;
