/** The checks, each a pure function of one look. Not API. */
@NullMarked
package io.github.partwise.internal.check;

import org.jspecify.annotations.NullMarked;
