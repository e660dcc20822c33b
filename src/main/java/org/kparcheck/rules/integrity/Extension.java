package org.kparcheck.rules.integrity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** A source's extension is not that of the metamodel's language. */
public final class Extension implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ProjectMeta meta = Metadata.meta(subject, findings);
    if (meta == null) {
      return;
    }
    String inherited = subject.workspaceMetamodel();
    MetamodelLanguage language =
        meta.language() == null && inherited != null
            ? MetamodelLanguage.ofMetamodel(inherited)
            : meta.language();
    if (language == null) {
      findings.skip("needs a SysML or KerML `metamodel` to tell which extension is right");
      if (!subject.forIndex()) {
        return;
      }
    }
    List<ProjectMeta.Source> wrong = new ArrayList<>();
    for (ProjectMeta.Source source : meta.sources().values()) {
      if (!fits(subject, language, source.path()) && ProjectMeta.isSafePath(source.path())) {
        wrong.add(source);
      }
    }
    if (!wrong.isEmpty()) {
      report(subject, findings, language, wrong, wrong.size() == meta.sources().size());
    }
  }

  private static boolean fits(Subject subject, @Nullable MetamodelLanguage language, String path) {
    if (!subject.forIndex() && (path.endsWith(".json") || path.endsWith(".xmi"))) {
      return true;
    }
    MetamodelLanguage own = language == null ? MetamodelLanguage.ofFile(path) : language;
    return own != null && path.endsWith(own.extension());
  }

  private static void report(
      Subject subject,
      Findings findings,
      @Nullable MetamodelLanguage language,
      List<ProjectMeta.Source> wrong,
      boolean all) {
    List<String> paths = wrong.stream().map(ProjectMeta.Source::path).toList();
    String first = paths.get(0);
    String expected = language == null ? ".sysml or .kerml" : language.extension();
    String project = language == null ? "" : " of a " + language.label() + " project";
    MetamodelLanguage own = MetamodelLanguage.ofFile(first);
    String help = "rename it to end in " + expected + " and include it again";
    if (own == null) {
      help =
          "if it is no model, run " + ClientCommands.of(subject).exclude(first) + "; else " + help;
    } else if (own != language
        && all
        && paths.stream().allMatch(p -> p.endsWith(own.extension()))) {
      help = "run " + ClientCommands.of(subject).set("metamodel", own.keyword());
    } else if (own != language && language != null) {
      help =
          "a project has one language: run "
              + ClientCommands.of(subject).exclude(first)
              + ", and publish the "
              + own.label()
              + " files as a project of their own";
    }
    String message = Phrases.filesAre(paths) + " listed, but the sources" + project;
    Finding.Builder finding = findings.error(message + " must end in " + expected);
    finding
        .basis(subject.forIndex() ? Basis.INDEX : Basis.SPEC)
        .files(Phrases.ifSeveral(paths))
        .expected(expected)
        .help(help);
    if (subject.archive().file(first) == null) {
      ProjectFiles.at(finding, wrong.get(0));
    } else {
      finding.in(first);
    }
  }
}
