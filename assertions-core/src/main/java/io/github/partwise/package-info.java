/** Screens, queries, conventions and the assertions on them. Start at {@link io.github.partwise.Screen}. */
@NullMarked
package io.github.partwise;

import org.jspecify.annotations.NullMarked;
