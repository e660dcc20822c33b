/**
 * {@code .project.json} and {@code .meta.json} as typed values that know their line and column, and
 * the syntax of each of their fields, as the Sysand client reads it.
 */
@NullMarked
package org.kparcheck.project;

import org.jspecify.annotations.NullMarked;
