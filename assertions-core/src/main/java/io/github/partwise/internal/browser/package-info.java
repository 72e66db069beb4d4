/** The back end that looks at a live page through the page script. Not API. */
@NullMarked
package io.github.partwise.internal.browser;

import org.jspecify.annotations.NullMarked;
