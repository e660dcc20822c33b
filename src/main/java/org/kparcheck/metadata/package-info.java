/** {@code .project.json} and {@code .meta.json} as typed values. */
@NullMarked
package org.kparcheck.metadata;

import org.jspecify.annotations.NullMarked;
