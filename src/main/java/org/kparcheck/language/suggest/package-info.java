/** Says why a name was not found, and what would fix it. */
@NullMarked
package org.kparcheck.language.suggest;

import org.jspecify.annotations.NullMarked;
