package org.kparcheck.rules.layout;

import java.util.List;
import java.util.Set;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Fix;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.JsonFixes;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** The metamodel is absent, or is not one of SysML's or KerML's. */
public final class Metamodel implements Rule {
  private static final String FIELD = "metamodel";
  private static final String EXPECTED = "https://www.omg.org/spec/{SysML,KerML}/YYYYMMXX";

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectMeta meta = subject.forIndex() ? Metadata.meta(subject, findings) : null;
    if (meta == null) {
      return;
    }
    JsonValue value = meta.root().get(FIELD);
    MetamodelLanguage language = meta.language();
    String inherited = subject.workspaceMetamodel();
    if (inherited != null && !inherited.equals(meta.root().string(FIELD))) {
      checkInherited(subject, findings, meta, inherited);
    } else if (value == null || value.is(JsonValue.Kind.NULL)) {
      ProjectFiles.atAbsent(
              findings.error("`metamodel` is not set"), ProjectMeta.FILE, meta.root(), FIELD)
          .expected(EXPECTED)
          .fixes(addition(subject, meta))
          .help("run " + ClientCommands.of(subject).set(FIELD, likelyLanguage(meta).keyword()));
    } else if (!value.is(JsonValue.Kind.STRING)) {
      String message = "`metamodel` must be a string, not " + value.kind().label();
      ProjectFiles.at(findings.error(message), ProjectMeta.FILE, value)
          .expected(EXPECTED)
          .help("write " + Quoted.of(likelyLanguage(meta).metamodel()));
    } else if (language == null) {
      String message = Quoted.of(value.text()) + " is not " + EXPECTED + " with a real month";
      ProjectFiles.at(findings.error(message), ProjectMeta.FILE, value)
          .expected(EXPECTED)
          .actual(Quoted.clip(value.text()))
          .help("run " + ClientCommands.of(subject).set(FIELD, likelyLanguage(meta).keyword()));
    } else if (!value.text().equals(language.metamodel())) {
      String message =
          "the models are checked against release " + MetamodelLanguage.RELEASE + ", not this";
      ProjectFiles.at(findings.note(message), ProjectMeta.FILE, value)
          .basis(Basis.KPAR_CHECK)
          .help(
              "unless you mean another release, run "
                  + ClientCommands.of(subject).set(FIELD, language.keyword()));
    }
  }

  private static void checkInherited(
      Subject subject, Findings findings, ProjectMeta meta, String inherited) {
    JsonValue own = meta.root().get(FIELD);
    String workspaces = "the workspace's metamodel " + Quoted.of(inherited);
    if (own != null && !own.is(JsonValue.Kind.NULL)) {
      ProjectFiles.at(findings.error("this differs from " + workspaces), ProjectMeta.FILE, own)
          .basis(Basis.CLIENT)
          .expected(Quoted.clip(inherited))
          .help(
              "run "
                  + ClientCommands.of(subject).clear(FIELD)
                  + ", or change it in .workspace.json");
    } else if (MetamodelLanguage.ofMetamodel(inherited) == null) {
      findings
          .error(workspaces + " is not " + EXPECTED + " with a real month")
          .in(ProjectMeta.FILE)
          .help("write " + Quoted.of(likelyLanguage(meta).metamodel()) + " in .workspace.json");
    }
  }

  /** It is safe where every source is in one language. */
  private static List<Fix> addition(Subject subject, ProjectMeta meta) {
    MetamodelLanguage language = likelyLanguage(meta);
    Set<String> sources = meta.sources().keySet();
    boolean safe =
        !sources.isEmpty()
            && sources.stream().allMatch(path -> MetamodelLanguage.ofFile(path) == language);
    String description = "set `metamodel` to " + Quoted.of(language.metamodel());
    return new JsonFixes(subject, ProjectMeta.FILE)
        .set(meta.root(), FIELD, JsonValue.literal(language.metamodel()), description, safe);
  }

  private static MetamodelLanguage likelyLanguage(ProjectMeta meta) {
    int kermlLead = 0;
    for (String path : meta.sources().keySet()) {
      kermlLead += MetamodelLanguage.ofFile(path) == MetamodelLanguage.KERML ? 1 : -1;
    }
    return kermlLead > 0 ? MetamodelLanguage.KERML : MetamodelLanguage.SYSML;
  }
}
