package org.kparcheck.rules.release;

import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.RuleId;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/** The lints on what a release declares and ships beside its models. */
public final class ContentLints {
  private ContentLints() {}

  public static Rule create(RuleId id) {
    return switch (id) {
      case LINT_UNUSED_DEPENDENCY -> DependencyUse::reportUnused;
      case LINT_UNDECLARED_DEPENDENCY -> DependencyUse::reportUndeclared;
      case LINT_LOWEST_VERSION -> new LowestVersion();
      case LINT_README_LINK -> new ReadmeLink();
      case LINT_PLACEHOLDER -> new LicensePlaceholder();
      case LINT_CHANGELOG -> new Changelog();
      default -> throw new IllegalArgumentException(id.id());
    };
  }

  /** A file's text as UTF-8. Null if it is absent, and with a skip if it is not readable text. */
  static byte @Nullable [] text(Subject subject, String name, Findings findings) {
    Entry entry = subject.archive().file(name);
    if (entry == null) {
      return null;
    } else if (!entry.isText()) {
      findings.skip(Quoted.code(name) + " is not readable as text");
      return null;
    }
    byte[] saved = entry.content();
    return TextEncoding.of(saved).toUtf8(saved);
  }
}
