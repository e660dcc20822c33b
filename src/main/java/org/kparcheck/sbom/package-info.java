/** Describes a package as an SPDX document. */
@NullMarked
package org.kparcheck.sbom;

import org.jspecify.annotations.NullMarked;
