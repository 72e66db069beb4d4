/** The model of an attribute tree, and its text format. Not API. */
@NullMarked
package io.github.partwise.internal.tree;

import org.jspecify.annotations.NullMarked;
