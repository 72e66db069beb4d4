/** Partwise on a browser that Playwright drives. */
@NullMarked
package io.github.partwise.playwright;

import org.jspecify.annotations.NullMarked;
