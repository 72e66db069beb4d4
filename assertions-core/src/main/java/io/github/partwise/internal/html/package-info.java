/** The back end that looks at static HTML through jsoup. Not API. */
@NullMarked
package io.github.partwise.internal.html;

import org.jspecify.annotations.NullMarked;
