package org.kparcheck.cli;

/** The forms of report that {@code --format} offers. */
enum Format {
  TEXT,
  CONCISE,
  JSON,
  SARIF,
  JUNIT,
  GITHUB;

  /** Whether a person reads it, who then needs no second word of a problem on standard error. */
  boolean isForPeople() {
    return this == TEXT || this == CONCISE || this == GITHUB;
  }

  /** Whether its reader would take a finding that is left out for one that is fixed. */
  boolean needsAllFindings() {
    return this == SARIF || this == JUNIT;
  }
}
