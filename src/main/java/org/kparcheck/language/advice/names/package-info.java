/** Says why a name was not found, and what would fix it. */
@NullMarked
package org.kparcheck.language.advice.names;

import org.jspecify.annotations.NullMarked;
