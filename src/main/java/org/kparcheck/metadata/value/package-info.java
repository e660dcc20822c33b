/** The values of metadata fields: versions, licences, IRIs, ids and times. */
@NullMarked
package org.kparcheck.metadata.value;

import org.jspecify.annotations.NullMarked;
