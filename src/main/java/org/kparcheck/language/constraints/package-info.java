/**
 * The {@code validate…} constraints of KerML 8.3 and SysML 8.3, a class for each group of clauses.
 */
@NullMarked
package org.kparcheck.language.constraints;

import org.jspecify.annotations.NullMarked;
