/** Worker threads with stacks deep enough for the model checker. */
@NullMarked
package org.kparcheck.parallel;

import org.jspecify.annotations.NullMarked;
