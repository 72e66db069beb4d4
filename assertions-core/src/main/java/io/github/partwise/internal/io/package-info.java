/** Reads and writes users' files, within stated limits. Not API. */
@NullMarked
package io.github.partwise.internal.io;

import org.jspecify.annotations.NullMarked;
