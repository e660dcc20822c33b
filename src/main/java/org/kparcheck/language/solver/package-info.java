/** On-demand evaluation that survives cycles, within a budget of work. */
@NullMarked
package org.kparcheck.language.solver;

import org.jspecify.annotations.NullMarked;
