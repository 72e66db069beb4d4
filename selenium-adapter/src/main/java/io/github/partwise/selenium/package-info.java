/** Partwise on a browser that Selenium drives. */
@NullMarked
package io.github.partwise.selenium;

import org.jspecify.annotations.NullMarked;
