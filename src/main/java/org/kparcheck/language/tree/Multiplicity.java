package org.kparcheck.language.tree;

import org.jspecify.annotations.Nullable;

/** The bounds {@code [lower..upper]}, or {@code [upper]} alone. */
public record Multiplicity(@Nullable Expression lower, Expression upper) {}
