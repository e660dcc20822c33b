package org.kparcheck.rules.layout;

import org.kparcheck.archive.Flaw;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;

/** The file is no readable ZIP. */
public final class NotZip implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    for (Flaw flaw : subject.archive().flaws(Flaw.Kind.NOT_ZIP)) {
      findings.error(flaw.detail()).expected("a ZIP archive").help(help(flaw.detail()));
    }
  }

  private static String help(String detail) {
    if (detail.contains("Git LFS")) {
      return "fetch the real file with `git lfs pull`";
    }
    return detail.contains("cut short") || detail.contains("web page")
        ? "download or copy the archive again, or make it anew with `sysand build`"
        : "run `sysand build` in the project, and check the `.kpar` file that it puts in `output/`";
  }
}
