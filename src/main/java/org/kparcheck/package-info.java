/** The Java API: {@link org.kparcheck.KparCheck} runs the chain of rules. */
@NullMarked
package org.kparcheck;

import org.jspecify.annotations.NullMarked;
