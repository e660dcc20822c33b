package org.kparcheck.language.advice.syntax;

import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.tree.Root;

/** Checks a project with one file's tree replaced. */
public interface ModelChecker {
  /**
   * Runs the check.
   *
   * @param repaired stands for the project's file of the same path
   * @param alone whether the other files only lend their names
   */
  ModelCheck check(Root repaired, boolean alone);
}
