/** Judges token probes, contracts and overrides, and words the reasons. */
@NullMarked
package io.github.partwise.internal.token;

import org.jspecify.annotations.NullMarked;
