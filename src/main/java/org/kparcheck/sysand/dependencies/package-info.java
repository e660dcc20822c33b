/**
 * Which dependencies {@code sysand sync} would install, and where they are.
 *
 * <p>{@code CandidateFinder} lists the versions of a project, with one method for each place that
 * can have them: a new kind of dependency goes there. {@code VersionSolver} chooses among them, and
 * {@code DependencyResolver} loads what was chosen.
 */
@NullMarked
package org.kparcheck.sysand.dependencies;

import org.jspecify.annotations.NullMarked;
