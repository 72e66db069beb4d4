/** What a query and a convention are, as plain data. Not API. */
@NullMarked
package io.github.partwise.internal.query;

import org.jspecify.annotations.NullMarked;
