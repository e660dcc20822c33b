package org.kparcheck.rules.metadata;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.StandardLibraryUsage;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Identifier;
import org.kparcheck.metadata.value.Iri;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.VersionConstraint;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A usage names what the index cannot supply, or has a constraint that the client refuses. */
public final class Usages implements Rule {
  private static final String EXPECTED =
      "pkg:sysand/<publisher>/<name> or a standard library's URL";
  private static final int LONGEST_CORRECTED = 200;

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectInfo info = subject.forIndex() ? Metadata.info(subject, findings) : null;
    JsonValue list = info == null ? null : info.root().get("usage");
    if (info == null || list == null) {
      return;
    }
    FieldChecks checks = new FieldChecks(subject, findings, ProjectInfo.FILE);
    for (ProjectUsage usage : info.usages()) {
      checkUsage(checks, usage);
    }
    for (JsonValue item : list.items()) {
      JsonValue path = localPath(item);
      if (path != null) {
        Purl purl = Purl.of(item.string("publisher"), item.string("name"));
        String id = purl == null ? Purl.PREFIX + "<publisher>/<name>" : purl.iri();
        checks
            .malformed(path, "a usage of a local path cannot be published", EXPECTED)
            .help("publish that project, and replace this with {\"resource\": \"" + id + "\"}");
      }
    }
  }

  /** The path of a usage in one of the client's two shapes that have no resource. */
  static @Nullable JsonValue localPath(JsonValue usage) {
    if (usage.get("resource") != null) {
      return null;
    }
    JsonValue folder = usage.get("dir");
    return folder != null ? folder : usage.get("kpar_path");
  }

  private static void checkUsage(FieldChecks checks, ProjectUsage usage) {
    String iri = usage.resource().text();
    JsonValue constraint = usage.constraint();
    if (StandardLibraryUsage.ofUrl(iri) != null) {
      if (constraint != null) {
        checks
            .malformed(constraint, "a standard library takes no version constraint", "none")
            .help("write just {\"resource\": \"" + iri + "\"}");
      }
      return;
    }
    if (Purl.parse(iri) == null) {
      reportResource(checks, usage);
    }
    if (constraint != null
        && VersionConstraint.parse(constraint.text()) == null
        && !usage.isStandardLibrary()) {
      String expected = "a version constraint in Cargo's syntax";
      checks
          .malformed(constraint, Quoted.of(constraint.text()) + " is not " + expected, expected)
          .help(constraintHelp(constraint.text()));
    }
  }

  private static void reportResource(FieldChecks checks, ProjectUsage usage) {
    String iri = usage.resource().text();
    StandardLibraryUsage library = StandardLibraryUsage.meantBy(iri);
    Purl purl = meantPurl(iri);
    String fault;
    String help;
    if (library != null) {
      fault = " is not the URL by which the index knows this standard library";
      help = "replace this usage with {\"resource\": \"" + library.url() + "\"}";
    } else if (purl != null) {
      fault = " is not a canonical project id";
      help = "write " + Quoted.of(purl.iri());
      help += iri.contains("@") ? ", and give the version as \"versionConstraint\"" : "";
    } else {
      fault = " is neither a project on the index nor a standard library";
      boolean removable = Iri.isValid(iri) && !iri.toLowerCase(Locale.ROOT).startsWith("pkg:");
      help =
          (removable ? "run " + checks.commands().remove(iri) : "remove this usage")
              + ", and add the published project with "
              + checks.commands().add("PUBLISHER/NAME");
    }
    checks.malformed(usage.resource(), Quoted.of(iri) + fault, EXPECTED).help(help);
  }

  private static @Nullable Purl meantPurl(String iri) {
    if (iri.length() > LONGEST_CORRECTED) {
      return null;
    }
    String path = iri.strip().replaceFirst("(?i)^(pkg:/*)?sysand[/:]", "").replace("%20", " ");
    String[] parts = path.replaceFirst("[@?#].*", "").replaceFirst("/+$", "").split("/", -1);
    if (parts.length != 2 || Iri.hasScheme(path)) {
      return null;
    }
    return Purl.of(Identifier.PUBLISHER.respell(parts[0]), Identifier.NAME.respell(parts[1]));
  }

  private static String constraintHelp(String text) {
    if (text.contains("||")) {
      return "a constraint has no `||`: write one range, such as \">=1.0, <3\"";
    }
    if (text.length() <= LONGEST_CORRECTED) {
      String corrected = text.strip().replaceAll("\\s+", " ").replaceAll(",$", "");
      for (List<String> change :
          List.of(
              List.of("^(\\S+) - (\\S+)$", ">=$1, <=$2"),
              List.of("(?<=[\\w*]) (?=[<>=~^])", ", "),
              List.of("==", "="),
              List.of("~[>=]", "~"),
              List.of("(?<![\\w.-])[vV](?=\\d)", ""),
              List.of("^(latest|any|\\*(\\.\\*)+|)$", "*"))) {
        corrected = corrected.replaceAll(change.get(0), change.get(1));
      }
      if (VersionConstraint.parse(corrected) != null) {
        return "write " + Quoted.of(corrected);
      }
    }
    return "write comparisons joined by commas, such as \"^1.2\" or \">=1.0, <2\"";
  }
}
