/** Works out which element of one tree is which element of another. Not API. */
@NullMarked
package io.github.partwise.internal.diff;

import org.jspecify.annotations.NullMarked;
