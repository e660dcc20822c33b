package org.kparcheck.rules.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.metadata.value.Iri;
import org.kparcheck.metadata.value.Timestamp;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A field that has no rule of its own is absent, or of the wrong type or form. */
public final class Fields implements Rule {
  private static final String EXAMPLE_TIME = "2026-03-01T09:30:00Z";

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectFiles files = ProjectFiles.of(subject);
    JsonValue info = rootObject(subject, findings, ProjectInfo.FILE, files.infoDocument());
    if (info != null) {
      checkInfo(subject, new FieldChecks(subject, findings, ProjectInfo.FILE), info);
    }
    JsonValue meta = rootObject(subject, findings, ProjectMeta.FILE, files.metaDocument());
    if (meta != null) {
      checkMeta(subject, new FieldChecks(subject, findings, ProjectMeta.FILE), meta);
    }
  }

  private static @Nullable JsonValue rootObject(
      Subject subject, Findings findings, String file, @Nullable JsonDocument document) {
    JsonValue root = document == null ? null : document.root();
    if (root == null) {
      Metadata.skip(findings, file);
      return null;
    }
    return new FieldChecks(subject, findings, file).typed(root, Kind.OBJECT);
  }

  private static void checkInfo(Subject subject, FieldChecks checks, JsonValue info) {
    checks.optional(info, "description", Kind.STRING);
    if (!subject.forIndex()) {
      checks.optional(info, "license", Kind.STRING);
    }
    checkIri(checks, checks.optional(info, "website", Kind.STRING));
    checks.allTyped(items(checks, info, "maintainer"), Kind.STRING);
    checks.allTyped(items(checks, info, "topic"), Kind.STRING);
    List<JsonValue> usages = items(checks, info, "usage");
    checks.allTyped(usages, Kind.OBJECT);
    for (JsonValue usage : usages) {
      if (usage.is(Kind.OBJECT) && !(subject.forIndex() && Usages.localPath(usage) != null)) {
        String help = "add \"resource\": \"pkg:sysand/<publisher>/<name>\"";
        JsonValue resource = checks.required(usage, "resource", Kind.STRING, help);
        checkIri(checks, subject.forIndex() ? null : resource);
        checks.optional(usage, "versionConstraint", Kind.STRING);
      }
    }
  }

  private static List<JsonValue> items(FieldChecks checks, JsonValue object, String name) {
    JsonValue array = checks.optional(object, name, Kind.ARRAY);
    return array == null ? List.of() : array.items();
  }

  private static void checkMeta(Subject subject, FieldChecks checks, JsonValue meta) {
    String indexHelp = "add \"index\": {}, which the next build fills in";
    JsonValue index = checks.required(meta, "index", Kind.OBJECT, indexHelp);
    checks.allTyped(index == null ? List.of() : index.members(), Kind.STRING);
    String createdHelp = "add the time of creation, as in \"created\": \"" + EXAMPLE_TIME + "\"";
    checkTime(checks, checks.required(meta, "created", Kind.STRING, createdHelp));
    if (!subject.forIndex()) {
      checkIri(checks, checks.optional(meta, "metamodel", Kind.STRING));
    }
    checks.optional(meta, "includesDerived", Kind.BOOLEAN);
    checks.optional(meta, "includesImplied", Kind.BOOLEAN);
    JsonValue checksums = checks.optional(meta, "checksum", Kind.OBJECT);
    List<JsonValue> entries = checksums == null ? List.of() : checksums.members();
    checks.allTyped(entries, Kind.OBJECT);
    for (JsonValue entry : entries) {
      if (entry.is(Kind.OBJECT)) {
        checks.required(entry, "value", Kind.STRING, "add \"value\" with the file's hash in hex");
        checks.required(entry, "algorithm", Kind.STRING, "add \"algorithm\": \"SHA256\"");
      }
    }
  }

  private static void checkTime(FieldChecks checks, @Nullable JsonValue value) {
    if (value == null || Timestamp.isValid(value.text())) {
      return;
    }
    String text = value.text();
    String help = "write a real date, time and offset, as in \"" + EXAMPLE_TIME + "\"";
    String withColon = text.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
    for (String corrected : List.of(text + "T00:00:00Z", text + "Z", withColon, text.strip())) {
      if (Timestamp.isValid(corrected)) {
        help = "write " + Quoted.of(corrected);
      }
    }
    String expected = "an RFC 3339 date and time";
    checks.malformed(value, Quoted.of(text) + " is not " + expected, expected).help(help);
  }

  private static void checkIri(FieldChecks checks, @Nullable JsonValue value) {
    if (value == null || Iri.isValid(value.text())) {
      return;
    }
    String text = value.text();
    String corrected = text.strip().replace(" ", "%20");
    corrected = Iri.hasScheme(corrected) ? corrected : "https://" + corrected;
    String help = "write a full address such as \"https://example.org/\", or remove the field";
    if (!text.isBlank() && Iri.isValid(corrected)) {
      boolean website = value.key().equals("website");
      help =
          website
              ? "run " + checks.commands().set("website", corrected)
              : "write " + Quoted.of(corrected);
    }
    String why = Iri.hasScheme(text) ? "" : ": it has no scheme";
    checks.malformed(value, Quoted.of(text) + " is not an IRI" + why, "an RFC 3987 IRI").help(help);
  }
}
