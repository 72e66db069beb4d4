/** The small interface that connects Partwise to a browser driver. */
@NullMarked
package io.github.partwise.spi;

import org.jspecify.annotations.NullMarked;
