/** Stores the results of each JVM, and writes the one report of the run. Not API. */
@NullMarked
package java.io.github.partwise.internal.runreport;

import org.jspecify.annotations.NullMarked;
