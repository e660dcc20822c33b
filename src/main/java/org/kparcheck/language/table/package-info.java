/** Generates the symbol table of the standard libraries. No check uses this package. */
@NullMarked
package org.kparcheck.language.table;

import org.jspecify.annotations.NullMarked;
