/** Gathers the tree, the markup and a picture at the moment of a failure. Not API. */
@NullMarked
package io.github.partwise.internal.evidence;

import org.jspecify.annotations.NullMarked;
