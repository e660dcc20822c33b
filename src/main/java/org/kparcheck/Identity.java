package org.kparcheck;

import org.kparcheck.finding.Result;
import org.kparcheck.rules.Subject;

/** What a result says of its archive beside the findings: the project and the digests. */
final class Identity {
  private Identity() {}

  static Result.Project project(Subject subject) {
    return Result.Project.UNKNOWN;
  }

  static Result.Digests digests(Subject subject) {
    String verificationCode = null;

    String projectJson = null;
    String metaJson = null;
    return new Result.Digests(subject.archive().sha256(), verificationCode, projectJson, metaJson);
  }
}
