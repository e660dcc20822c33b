/** The lexer and the parsers of KerML 8.2 and SysML 8.2.2. */
@NullMarked
package org.kparcheck.language.parse;

import org.jspecify.annotations.NullMarked;
