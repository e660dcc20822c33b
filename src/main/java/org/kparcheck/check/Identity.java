package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Hashes;
import org.kparcheck.finding.Result;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.rules.integrity.VerificationCode;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** What a result says of its archive beside the findings: the project, digests and dependencies. */
final class Identity {
  private Identity() {}

  static Result.Project project(Subject subject) {
    ProjectInfo info = ProjectFiles.of(subject).info();
    if (info == null) {
      return Result.Project.UNKNOWN;
    }
    Purl purl = info.purl();
    return new Result.Project(purl == null ? null : purl.iri(), info.version(), info.license());
  }

  static Result.Digests digests(Subject subject) {
    String verificationCode = VerificationCode.of(subject);
    String projectJson = canonicalDigest(ProjectFiles.of(subject).infoDocument());
    String metaJson = canonicalDigest(ProjectFiles.of(subject).metaDocument());
    return new Result.Digests(subject.archive().sha256(), verificationCode, projectJson, metaJson);
  }

  static List<Result.Dependency> dependencies(Subject subject) {
    return Dependencies.of(subject).used();
  }

  private static @Nullable String canonicalDigest(@Nullable JsonDocument document) {
    String form = document == null ? null : document.canonicalForm();
    return form == null ? null : Hashes.hex(Hashes.SHA_256, form.getBytes(UTF_8));
  }
}
