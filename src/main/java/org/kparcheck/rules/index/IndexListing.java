package org.kparcheck.rules.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.index.IndexFolder;
import org.kparcheck.sysand.index.ListFile;
import org.kparcheck.sysand.index.ProjectList;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.sysand.index.VersionList;
import org.kparcheck.text.Quoted;

/** The lists of an index's folder disagree with its archives, or the client would refuse them. */
public final class IndexListing implements Rule {
  private static final String RESTORE = "restore the file from version control or a backup";

  @Override
  public void check(Subject subject, Findings findings) {
    Path root = Objects.requireNonNull(subject.archive().path());
    IndexFolder folder = new IndexFolder(root);
    boolean listsAll = checkProjectList(folder, findings);
    List<ListedRelease> releases = new ArrayList<>();
    List<IndexFolder.Project> projects = folder.projects();
    for (IndexFolder.Project project : projects) {
      if (listsAll && project.listed() == null) {
        findings
            .warning(ProjectList.FILE + " does not list the project in " + project.path())
            .in(project.versionsFile())
            .help("the client installs it all the same: list it, or delete its folder");
      }
      for (VersionList.Item item : checkVersionList(folder, project, findings)) {
        releases.add(new ListedRelease(folder, project, item));
      }
    }
    Parallel.forEach(releases.size(), subject.options().threads(), i -> releases.get(i).compare());
    releases.forEach(release -> release.report(findings));
    List<String> strays = folder.strays(projects);
    if (!strays.isEmpty()) {
      findings
          .note("the audit leaves out what is no part of the index: " + Quoted.firstFew(strays))
          .help("to check models, projects or archives there, name their path");
    }
  }

  /** Whether the file could be read whole. */
  private static boolean checkProjectList(IndexFolder folder, Findings findings) {
    ProjectList list;
    try {
      list = folder.projectList();
    } catch (IOException e) {
      findings.error(String.valueOf(e.getMessage())).in(ProjectList.FILE).help(RESTORE);
      return false;
    }
    report(list, ProjectList.FILE, "`sysand index` refuses the index", findings);
    Set<String> paths = new HashSet<>();
    for (ProjectList.Item project : list.projects()) {
      JsonValue iri = project.iri();
      String path = IndexFolder.pathOf(iri.text());
      if (path == null) {
        atIri(findings.error(Quoted.of(iri.text()) + " is not the id of a project"), iri)
            .help("write it as pkg:sysand/PUBLISHER/NAME in lower case, or delete the entry");
      } else if (!paths.add(path)) {
        atIri(findings.error(Quoted.code(iri.text()) + " is listed twice"), iri)
            .help("`sysand index add` refuses the project: delete one of the entries");
      }
    }
    return list.faults().isEmpty();
  }

  /** Gives the entries that are sound enough to compare with their files. */
  private static List<VersionList.Item> checkVersionList(
      IndexFolder folder, IndexFolder.Project project, Findings findings) {
    String file = project.versionsFile();
    VersionList list;
    try {
      list = folder.versionList(project);
    } catch (IOException e) {
      findings.error(String.valueOf(e.getMessage())).in(file).help(RESTORE);
      return List.of();
    }
    ProjectList.Item listed = project.listed();
    if (list == null) {
      if (listed != null && !listed.removed()) {
        String message = Quoted.code(listed.iri().text()) + " is listed, but has no " + file;
        atIri(findings.error(message), listed.iri()).help(RESTORE);
      }
      return List.of();
    }
    report(list, file, "the client installs no version of this project", findings);
    if (list.faults().isEmpty()) {
      checkUnlistedFolders(folder, project, list, findings);
    }
    if (listed != null
        && listed.removed()
        && list.items().stream().anyMatch(i -> i.release().status() != Release.Status.REMOVED)) {
      String message =
          Quoted.code(listed.iri().text()) + " is removed, but " + file + " still offers it";
      atIri(findings.error(message), listed.iri())
          .help("the client still installs it: give each of its versions the status \"removed\"");
    }
    return list.items();
  }

  private static void checkUnlistedFolders(
      IndexFolder folder, IndexFolder.Project project, VersionList list, Findings findings) {
    Set<String> labels = new HashSet<>();
    list.items().forEach(item -> labels.add(item.release().label()));
    for (String path : folder.subfolders(project.path())) {
      String name = path.substring(project.path().length() + 1);
      if (Version.parse(name) != null && !labels.contains(name)) {
        findings
            .warning(path + " is not listed, so no user gets it and it is not checked")
            .in(project.versionsFile())
            .help("move the folder out of the index, and add its archive with `sysand index add`");
      }
    }
  }

  private static void report(ListFile list, String file, String effect, Findings findings) {
    for (ListFile.Fault fault : list.faults()) {
      JsonFault syntax = fault.syntax();
      String message = file + " " + (syntax == null ? fault.message() : syntax.message());
      ProjectFiles.at(findings.error(message), file, fault.place())
          .help(effect + ": " + (syntax == null ? "correct the file" : syntax.help()));
    }
  }

  private static Finding.Builder atIri(Finding.Builder finding, JsonValue iri) {
    return ProjectFiles.at(finding, ProjectList.FILE, iri);
  }
}
