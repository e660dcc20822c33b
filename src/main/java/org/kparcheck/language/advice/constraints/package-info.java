/**
 * Proposes fixes for the faults that the constraints find. Only the file of the finding is changed.
 */
@NullMarked
package org.kparcheck.language.advice.constraints;

import org.jspecify.annotations.NullMarked;
