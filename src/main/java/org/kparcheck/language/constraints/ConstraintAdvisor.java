package org.kparcheck.language.constraints;

import org.kparcheck.language.tree.Advice;

/** Asked what to do about a fault, and only if its finding is shown. */
public interface ConstraintAdvisor {
  /** The help is the answer where no fix is found. */
  Advice advise(Fault fault, String help);
}
