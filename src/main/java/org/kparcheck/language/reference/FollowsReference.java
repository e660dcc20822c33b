package org.kparcheck.language.reference;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks the code that applies a {@link Deviation}. */
@Retention(RetentionPolicy.CLASS)
public @interface FollowsReference {
  Deviation[] value();
}
