package org.kparcheck.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Gathers targets in order. A project or a set is there once however many files and searches lead
 * to it, and named loose models are one target, in the place of the first. Only a path that is
 * itself named twice gives two.
 */
final class TargetList {
  /** A target, with the models and neighbours that later paths add to it. */
  private static final class Slot implements Supplier<Target> {
    private final Target first;
    private final Set<Path> namedModels = new HashSet<>();
    private List<Path> neighbours = List.of();
    private boolean named;

    Slot(Target first) {
      this.first = first;
    }

    void merge(Target target) {
      if (target instanceof Target.Folder folder) {
        namedModels.addAll(folder.namedModels());
      }
      neighbours = neighbours.isEmpty() ? target.neighbours() : neighbours;
    }

    @Override
    public Target get() {
      if (first instanceof Target.Folder folder) {
        return new Target.Folder(
            folder.path(), folder.kind(), folder.folder(), namedModels, neighbours);
      }
      return first instanceof Target.ArchiveFile archive
          ? new Target.ArchiveFile(archive.path(), archive.file(), neighbours)
          : first;
    }
  }

  /** The loose models that were named, from the name and path of the first. */
  private record NamedModels(String name, Path typed, Map<Path, Path> byRealPath)
      implements Supplier<Target> {
    @Override
    public Target get() {
      Collection<Path> files = byRealPath.values();
      Path folder = Objects.requireNonNull(files.iterator().next().getParent());
      for (Path file : files) {
        while (!file.startsWith(folder)) {
          folder = Objects.requireNonNull(folder.getParent());
        }
      }
      Path root = PathNames.asTyped(folder, typed);
      return new Target.Models(
          files.size() == 1 ? name : root.toString(), root, byName(folder, files));
    }
  }

  /** A folder or a file that the settings make a model of its own. */
  private record ModelSet(Path set, Path typed, Set<Path> files, List<Path> neighbours)
      implements Supplier<Target> {
    @Override
    public Target get() {
      Path folder = files.contains(set) ? Objects.requireNonNull(set.getParent()) : set;
      return new Target.Models(
          PathNames.asTyped(set, typed).toString(),
          PathNames.asTyped(folder, typed),
          byName(folder, files),
          neighbours);
    }
  }

  private final List<Supplier<Target>> targets = new ArrayList<>();
  private final Map<Path, Slot> byRealPath = new HashMap<>();

  private final Map<Path, ModelSet> sets = new HashMap<>();

  /** Files on two drives of Windows have no common folder to be named from. */
  private final Map<Path, NamedModels> looseModelsByDrive = new HashMap<>();

  /** Adds a target that the user named. */
  void add(Target target) {
    Slot slot =
        target instanceof Target.Folder || target instanceof Target.ArchiveFile
            ? slotOf(target)
            : null;
    if (slot == null || slot.named) {
      targets.add(() -> target);
    } else {
      slot.named = true;
    }
  }

  /** Adds a project or an archive that a file or a search led to. */
  void addOnce(Target target) {
    slotOf(target).merge(target);
  }

  private Slot slotOf(Target target) {
    return byRealPath.computeIfAbsent(
        PathNames.real(target.sources().get(0)), path -> append(new Slot(target)));
  }

  /** Takes the model's name, its absolute path, and its path as typed. */
  void addLooseModel(String name, Path file, Path typed) {
    looseModelsByDrive
        .computeIfAbsent(
            file.getRoot(), drive -> append(new NamedModels(name, typed, new LinkedHashMap<>())))
        .byRealPath()
        .putIfAbsent(PathNames.real(file), file);
  }

  /** Adds models to a set. Their paths are absolute, and the result's is written like the typed. */
  void addToSet(Path set, Collection<Path> models, Path typed, List<Path> neighbours) {
    sets.computeIfAbsent(set, path -> append(new ModelSet(set, typed, new HashSet<>(), neighbours)))
        .files()
        .addAll(models);
  }

  boolean hasSet(Path set) {
    return sets.containsKey(set);
  }

  private <T extends Supplier<Target>> T append(T target) {
    targets.add(target);
    return target;
  }

  List<Target> toList() {
    List<Target> list = new ArrayList<>();
    for (Supplier<Target> target : targets) {
      list.add(target.get());
    }
    return list;
  }

  static Map<String, Path> byName(Path folder, Collection<Path> files) {
    Map<String, Path> byName = new TreeMap<>();
    files.forEach(file -> byName.put(PathNames.from(folder, file), file));
    return byName;
  }
}
