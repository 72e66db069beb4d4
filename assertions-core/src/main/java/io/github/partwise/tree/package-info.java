/** Attribute trees, what changed between two of them, and tables of planned changes. */
@NullMarked
package io.github.partwise.tree;

import org.jspecify.annotations.NullMarked;
