/** The baseline: a file of known findings, which are silenced so that only new ones fail. */
@NullMarked
package org.kparcheck.baseline;

import org.jspecify.annotations.NullMarked;
