/** Rules on the models themselves. */
@NullMarked
package org.kparcheck.rules.model;

import org.jspecify.annotations.NullMarked;
