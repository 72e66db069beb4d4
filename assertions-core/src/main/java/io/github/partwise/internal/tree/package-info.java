/** The tree format, the alignment of two trees, and the naming rules. Not API. */
@NullMarked
package io.github.partwise.internal.tree;

import org.jspecify.annotations.NullMarked;
