/** Component tokens: what to probe, and the files that document them. */
@NullMarked
package io.github.partwise.token;

import org.jspecify.annotations.NullMarked;
