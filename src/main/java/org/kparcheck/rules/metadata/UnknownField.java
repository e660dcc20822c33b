package org.kparcheck.rules.metadata;

import static org.kparcheck.metadata.KnownFields.CHECKSUM;
import static org.kparcheck.metadata.KnownFields.INFO;
import static org.kparcheck.metadata.KnownFields.META;
import static org.kparcheck.metadata.KnownFields.USAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.Spelling;

/** A field that the client ignores, and that is often a known one misspelt. */
public final class UnknownField implements Rule {

  private static final int MOST_REPORTED = 100;

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectInfo info = Metadata.info(subject, findings);
    if (info != null) {
      report(findings, ProjectInfo.FILE, List.of(info.root()), INFO);
      List<JsonValue> usages =
          children(info.root().get("usage")).stream()
              .filter(usage -> Usages.localPath(usage) == null)
              .toList();
      report(findings, ProjectInfo.FILE, usages, USAGE);
    }
    ProjectMeta meta = Metadata.meta(subject, findings);
    if (meta != null) {
      report(findings, ProjectMeta.FILE, List.of(meta.root()), META);
      JsonValue checksums = meta.root().get("checksum", JsonValue.Kind.OBJECT);
      report(findings, ProjectMeta.FILE, children(checksums), CHECKSUM);
    }
  }

  private static List<JsonValue> children(@Nullable JsonValue value) {
    if (value == null) {
      return List.of();
    }
    return value.is(JsonValue.Kind.ARRAY) ? value.items() : value.members();
  }

  /** The same unknown field in many items of a list has one cause, and is reported once. */
  private static void report(
      Findings findings, String file, List<JsonValue> objects, List<String> known) {
    List<String> reported = new ArrayList<>();
    for (JsonValue object : objects) {
      for (JsonValue member : object.members()) {
        String key = member.key();
        if (known.contains(key) || reported.contains(key)) {
          continue;
        } else if (reported.size() == MOST_REPORTED) {
          findings.skip("unknown fields after the first " + MOST_REPORTED + " in " + file);
          return;
        }
        reported.add(key);
        ProjectFiles.atKey(findings.warning("unknown field " + Quoted.code(key)), file, member)
            .help(help(key, known));
      }
    }
  }

  private static String help(String key, List<String> known) {
    String meant = synonym(key.toLowerCase(Locale.ROOT));
    if (meant == null || !known.contains(meant)) {
      meant = Spelling.nearest(key, known);
    }
    if (meant != null) {
      return "did you mean `" + meant + "`?";
    } else if (known.equals(INFO) && META.contains(key)) {
      return "move it to " + ProjectMeta.FILE;
    } else if (known.equals(META) && INFO.contains(key)) {
      return "move it to " + ProjectInfo.FILE;
    }
    return "remove it: sysand ignores it, and leaves it out of the archives it builds";
  }

  /** The names that other package formats give the same thing. */
  private static @Nullable String synonym(String key) {
    return switch (key) {
      case "homepage", "url", "repository" -> "website";
      case "author", "authors" -> "maintainer";
      case "keywords", "tags" -> "topic";
      case "dependencies", "requires", "uses" -> "usage";
      case "organization", "organisation", "owner", "namespace" -> "publisher";
      case "summary" -> "description";
      case "title" -> "name";
      case "version", "constraint" -> "versionConstraint";
      case "iri", "uri" -> "resource";
      case "hash", "digest" -> "value";
      default -> null;
    };
  }
}
