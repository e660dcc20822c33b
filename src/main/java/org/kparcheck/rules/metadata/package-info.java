/** Rules on the content of {@code .project.json} and {@code .meta.json}. */
@NullMarked
package org.kparcheck.rules.metadata;

import org.jspecify.annotations.NullMarked;
