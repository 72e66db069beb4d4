/** What a look at the page asks for, and what it brings back. Not API. */
@NullMarked
package io.github.partwise.internal.look;

import org.jspecify.annotations.NullMarked;
