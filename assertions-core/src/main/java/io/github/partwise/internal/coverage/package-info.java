/** Notes which markers were rendered, and which of them a test touched. Not API. */
@NullMarked
package io.github.partwise.internal.coverage;

import org.jspecify.annotations.NullMarked;
