package org.kparcheck.rules.layout;

import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.Subject;

/** The file is no readable ZIP. */
public final class NotZip implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (!subject.archive().isOpen()) {
      findings.error("this is not a ZIP archive").help("build one with `sysand build`");
    }
  }
}
