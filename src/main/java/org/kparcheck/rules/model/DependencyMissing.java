package org.kparcheck.rules.model;

import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** A declared usage that is not at hand. */
public final class DependencyMissing implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (Metadata.info(subject, findings) == null) {
      return;
    }
    for (Dependencies.Missing missing : Dependencies.of(subject).missing()) {
      ProjectFiles.at(
              findings.warning(missing.message()), ProjectInfo.FILE, missing.usage().resource())
          .help(missing.help());
    }
  }
}
