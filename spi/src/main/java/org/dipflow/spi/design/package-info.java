/** What {@code dipflow design} shows of a filter: figures as data, and charts that it draws. */
@NullMarked
package org.dipflow.spi.design;

import org.jspecify.annotations.NullMarked;
