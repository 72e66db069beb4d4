/** The JUnit 5 and 6 extension. Nothing else in Partwise needs JUnit. */
@NullMarked
package io.github.partwise.junit;

import org.jspecify.annotations.NullMarked;
