/** Describes a package as an SPDX document. */
@NullMarked
package org.kparcheck.report.sbom;

import org.jspecify.annotations.NullMarked;
