package org.kparcheck.discover;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Result.Kind;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.text.Quoted;

/** Turns the paths that a user names, one after another, into the targets of a run. */
public final class Discovery {
  /** Which folders are searched. */
  public enum Search {
    /** None, so that each path gives one target. */
    NEVER,
    /** Those that are neither a project nor a workspace. */
    PLAIN_FOLDERS,
    ALL_FOLDERS
  }

  private final SettingsFinder settings;
  private final Search search;
  private final boolean projectsOnly;
  private final Consumer<String> warnings;
  private final Projects projects = new Projects();
  private final TargetList targets = new TargetList();
  private final ModelSets sets;
  private final Set<Path> indexes = new HashSet<>();

  /**
   * With {@code projectsOnly}, files outside any project and any set are passed over, archives
   * excepted.
   */
  public Discovery(
      SettingsFinder settings, Search search, boolean projectsOnly, Consumer<String> warnings) {
    this.settings = settings;
    this.search = search;
    this.projectsOnly = projectsOnly;
    this.warnings = warnings;
    sets = new ModelSets(settings);
  }

  /** The project or workspace that the current folder is in, or null. */
  public static @Nullable Path enclosingProject() {
    Path here = Path.of("");
    Path project = ProjectFolder.around(PathNames.absolute(here));
    return project == null ? null : PathNames.asTyped(project, here);
  }

  /**
   * The target in which a search of the root would check a model, which need not be on disk. Both
   * paths are absolute. A model that the search leaves out is checked as if it were named.
   */
  public static Target forFile(Path model, Path root, SettingsFinder settings) {
    Discovery discovery = new Discovery(settings, Search.PLAIN_FOLDERS, false, warning -> {});
    discovery.addFile(model.toString(), model);
    Target named = discovery.targets().get(0);
    try {
      return model.startsWith(root) ? discovery.asInSearch(named, model, root) : named;
    } catch (IOException | FolderSearch.LimitException e) {
      return named; // Its own check reports broken settings.
    }
  }

  private Target asInSearch(Target named, Path model, Path root)
      throws IOException, FolderSearch.LimitException {
    if (named instanceof Target.Folder folder) {
      List<Path> neighbours = neighbours(new FolderSearch(root, settings, projects), root, root);
      return new Target.Folder(
          folder.path(), folder.kind(), folder.folder(), folder.namedModels(), neighbours);
    } else if (!(named instanceof Target.Models) || sets.setOf(model) != null) {
      return named;
    }
    List<Path> models = new ArrayList<>(modelsOf(null, root));
    if (!models.contains(model) && Files.exists(model)) {
      return named;
    }
    models.add(model);
    return new Target.Models(root.toString(), root, TargetList.byName(root, models));
  }

  /** In the order of the paths that led to them. */
  public List<Target> targets() {
    return targets.toList();
  }

  public void add(String name, InputStream archive) {
    targets.add(new Target.ArchiveStream(name, archive));
  }

  /** Adds a path or a pattern as the user typed it. */
  public void add(String typed) {
    try {
      if (search != Search.NEVER && PathPattern.isPattern(typed)) {
        PathPattern.expand(typed).forEach(path -> add(path.toString(), path));
      } else {
        add(typed, Path.of(typed));
      }
    } catch (InvalidPathException e) {
      addUnreadable(typed, Kind.ARCHIVE, "not a valid path on this system or in this locale");
    } catch (IOException e) {
      addUnreadable(typed, Kind.ARCHIVE, FileErrors.describe(e));
    }
  }

  /** Adds a model whose text comes from elsewhere, so that its file need not exist. */
  public void addUnsaved(String typed) {
    try {
      addFile(typed, Path.of(typed));
    } catch (InvalidPathException e) {
      addUnreadable(typed, Kind.MODELS, "not a valid path on this system or in this locale");
    }
  }

  /** Adds a path, and the name that it was given by. */
  public void add(String name, Path path) {
    if (name.isEmpty()) {
      addUnreadable(name, Kind.ARCHIVE, "not a valid path on this system or in this locale");
    } else if (Files.isDirectory(path)) {
      addFolder(name, path);
    } else if (Files.isRegularFile(path)) {
      addFile(name, path);
    } else {
      addOther(name, path);
    }
  }

  /** A pipe holds an archive. For what cannot be reached, the system says why. */
  private void addOther(String name, Path path) {
    try {
      path.getFileSystem().provider().checkAccess(path);
      targets.add(new Target.ArchiveFile(name, path, List.of()));
    } catch (IOException e) {
      addUnreadable(
          name, PathNames.isModel(path) ? Kind.MODELS : Kind.ARCHIVE, FileErrors.describe(e));
    }
  }

  private void addFile(String name, Path path) {
    if (!PathNames.isArchive(path) && !PathNames.isModel(path) && addIndexAround(path)) {
      return;
    }
    Path file = PathNames.absolute(path);
    Path owner = Projects.isProjectFile(file) ? projects.ownerOf(file) : null;
    Path set = owner == null && PathNames.isModel(file) ? sets.setOf(file) : null;
    if (owner != null) {
      addOwner(owner, file, path);
    } else if (set != null) {
      addWholeSet(set, List.of(file), path);
    } else if (projectsOnly && !PathNames.isArchive(path)) {
      return;
    } else if (PathNames.isModel(path)) {
      targets.addLooseModel(name, file, path);
    } else {
      targets.add(new Target.ArchiveFile(name, path, List.of()));
    }
  }

  /** Adds some models of a set, and with them the rest of it. */
  private void addWholeSet(Path set, List<Path> models, Path typed) {
    try {
      if (!targets.hasSet(set) && Files.isDirectory(set)) {
        targets.addToSet(set, modelsOf(set, set), typed, List.of());
      }
      targets.addToSet(set, models, typed, List.of());
    } catch (IOException | FolderSearch.LimitException e) {
      addUnreadable(
          PathNames.asTyped(set, typed).toString(), Kind.MODELS, String.valueOf(e.getMessage()));
    }
  }

  /** The loose models below a folder that are in this set, or with null in none. */
  private List<Path> modelsOf(@Nullable Path set, Path folder)
      throws IOException, FolderSearch.LimitException {
    return new FolderSearch(folder, settings, projects)
        .models().stream().filter(model -> Objects.equals(set, sets.setOf(model))).toList();
  }

  private void addOwner(Path owner, Path file, Path typed) {
    Path folder = PathNames.asTyped(owner, typed);
    Kind kind = ProjectFolder.isProject(owner) ? Kind.PROJECT : Kind.WORKSPACE;
    Set<Path> named = PathNames.isModel(file) ? Set.of(file) : Set.of();
    targets.addOnce(new Target.Folder(folder.toString(), kind, folder, named, List.of()));
  }

  /** Adds the index that the path is part of, and says whether there is one. */
  private boolean addIndexAround(Path typed) {
    Path index = IndexTargets.around(typed);
    if (index != null) {
      addIndex(index);
    }
    return index != null;
  }

  /** Its archives and then its listing, once; only the listing where one target is wanted. */
  private void addIndex(Path typed) {
    if (indexes.add(PathNames.real(typed))) {
      List<Target> all = IndexTargets.of(typed, settings);
      all.subList(search == Search.NEVER ? all.size() - 1 : 0, all.size())
          .forEach(targets::addOnce);
    }
  }

  private void addFolder(String name, Path folder) {
    if (addIndexAround(folder)) {
      return;
    }
    Kind kind = Projects.kindOf(folder);
    if (search == Search.ALL_FOLDERS || (search == Search.PLAIN_FOLDERS && kind == null)) {
      try {
        addSearched(name, folder, PathNames.absolute(folder));
      } catch (IOException | FolderSearch.LimitException e) {
        addUnreadable(name, Kind.MODELS, String.valueOf(e.getMessage()));
      }
    } else {
      // Reading a folder that is no project says so.
      targets.add(
          new Target.Folder(name, kind == null ? Kind.PROJECT : kind, folder, Set.of(), List.of()));
    }
  }

  private void addSearched(String name, Path typed, Path root)
      throws IOException, FolderSearch.LimitException {
    FolderSearch searched = new FolderSearch(root, settings, projects);
    if (!searched.links().isEmpty()) {
      List<String> links =
          searched.links().stream().map(link -> below(typed, root, link).toString()).toList();
      warnings.accept("a search follows no link, so it left out " + Quoted.firstFew(links));
    }
    if (searched.found().isEmpty() && searched.models().isEmpty()) {
      addUnreadable(
          name,
          Kind.MODELS,
          "nothing to check: no project, archive, .sysml or .kerml file was found");
      return;
    }
    List<Path> neighbours = neighbours(searched, typed, root);
    for (FolderSearch.Found found : searched.found()) {
      Path path = below(typed, root, found.path());
      if (found.problem() != null) {
        addUnreadable(path.toString(), found.kind(), found.problem());
      } else if (found.kind() == Kind.INDEX) {
        addIndex(path);
      } else if (found.kind() == Kind.ARCHIVE) {
        targets.addOnce(new Target.ArchiveFile(path.toString(), path, neighbours));
      } else {
        targets.addOnce(
            new Target.Folder(path.toString(), found.kind(), path, Set.of(), neighbours));
      }
    }
    addModels(name, typed, root, searched.models(), neighbours);
    settings.in(root).ifPresent(sets::warnOfUnused);
  }

  private static List<Path> neighbours(FolderSearch searched, Path typed, Path root) {
    return searched.found().stream()
        .filter(found -> found.problem() == null && found.kind() != Kind.INDEX)
        .map(found -> below(typed, root, found.path()))
        .toList();
  }

  /** The models of a searched folder are loose, unless the folder itself is inside a project. */
  private void addModels(
      String name, Path typed, Path root, List<Path> models, List<Path> neighbours) {
    Path owner = models.isEmpty() ? null : projects.ownerOf(models.get(0));
    if (owner != null) {
      models.forEach(model -> addOwner(owner, model, typed));
      return;
    }
    Map<Path, List<Path>> bySet = new TreeMap<>();
    List<Path> rest = new ArrayList<>();
    for (Path model : models) {
      Path set = sets.setOf(model);
      (set == null ? rest : bySet.computeIfAbsent(set, key -> new ArrayList<>())).add(model);
    }
    bySet.forEach(
        (set, members) -> {
          if (set.startsWith(root)) {
            targets.addToSet(set, members, typed, neighbours);
          } else {
            addWholeSet(set, members, typed);
          }
        });
    if (!rest.isEmpty() && !projectsOnly) {
      targets.add(new Target.Models(name, typed, TargetList.byName(root, rest), neighbours));
    }
  }

  /** A path below the searched folder, written as that folder was. */
  private static Path below(Path typed, Path root, Path path) {
    Path relative = root.relativize(path);
    return typed.toString().equals(".") && !path.equals(root) ? relative : typed.resolve(relative);
  }

  private void addUnreadable(String name, Kind kind, String problem) {
    targets.add(new Target.Unreadable(name, kind, problem));
  }
}
