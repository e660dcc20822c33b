package org.kparcheck.rules.metadata;

import java.io.IOException;
import java.util.List;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Identifier;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.Spelling;

/** The publisher is not a namespace that the user may publish to. */
public final class PublisherExists implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    List<String> allowed = subject.options().publishers();
    Index index = subject.dependencyCache().indexes().first();
    boolean listed = subject.dependencyCache().indexes().audited() != null;
    if (!subject.forIndex() || (listed && allowed.isEmpty())) {
      return;
    } else if (allowed.isEmpty() && index == null) {
      findings.skipWithout("--index or --publisher");
      return;
    }
    ProjectInfo info = ProjectFiles.of(subject).info();
    JsonValue value = info == null ? null : info.root().get("publisher", JsonValue.Kind.STRING);
    if (value == null || !Identifier.PUBLISHER.isValid(value.text())) {
      findings.skip("needs a valid `publisher`");
    } else if (!allowed.isEmpty()) {
      checkAllowed(subject, findings, value, allowed);
    } else if (index != null) {
      checkShown(findings, value, index);
    }
  }

  private static void checkAllowed(
      Subject subject, Findings findings, JsonValue value, List<String> allowed) {
    for (String name : allowed) {
      if (Identifier.normalize(name).equals(Identifier.normalize(value.text()))) {
        return;
      }
    }
    String near = Spelling.nearest(value.text(), allowed);
    String message = Quoted.of(value.text()) + " is not a namespace that you may publish to";
    String command =
        ClientCommands.of(subject).set("publisher", near == null ? allowed.get(0) : near);
    ProjectFiles.at(findings.error(message), ProjectInfo.FILE, value)
        .expected(String.join(" or ", allowed))
        .actual(value.text())
        .help("--publisher names " + Quoted.firstFew(allowed) + "; run " + command);
  }

  private static void checkShown(Findings findings, JsonValue value, Index index) {
    try {
      if (!index.showsPublisher(Identifier.normalize(value.text()))) {
        String message =
            "the index lists no project of " + Quoted.of(value.text()) + ", so it may not exist";
        ProjectFiles.at(findings.warning(message), ProjectInfo.FILE, value)
            .help("if this is your user or organization there, confirm it with --publisher");
      }
    } catch (IOException e) {
      throw new CannotCheckException(e);
    }
  }
}
