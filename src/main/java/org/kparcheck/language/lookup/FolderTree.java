package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;

/** Orders the declarations of one top-level name by their distance from a loose model file. */
final class FolderTree {
  /** The folders around each file, from the innermost to the top, which is "". */
  private final Map<Root, List<String>> folders = new HashMap<>();

  /** For each name, its declarations at or below each folder, the shallowest first. */
  private final Map<String, Map<String, List<Element>>> below = new ConcurrentHashMap<>();

  FolderTree(List<Root> looseFiles) {
    for (Root file : looseFiles) {
      String path = file.source().path().replace('\\', '/');
      List<String> around = new ArrayList<>();
      for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
        around.add(path.substring(0, end));
      }
      around.add("");
      folders.put(file, around);
    }
  }

  /**
   * The declarations in the file's folder and below it, then those for each folder further out.
   * Empty for a file that is not a loose model.
   */
  List<List<Element>> outwardFrom(Root file, String name, List<Element> declarations) {
    List<List<Element>> tiers = new ArrayList<>();
    for (String folder : folders.getOrDefault(file, List.of())) {
      List<Element> tier = below.computeIfAbsent(name, absent -> group(declarations)).get(folder);
      if (tier != null && (tiers.isEmpty() || tiers.get(tiers.size() - 1).size() < tier.size())) {
        tiers.add(tier);
      }
    }
    return tiers;
  }

  private Map<String, List<Element>> group(List<Element> declarations) {
    Map<String, List<Element>> byFolder = new HashMap<>();
    List<Element> sorted = new ArrayList<>(declarations);
    sorted.sort(Comparator.comparingInt(declaration -> foldersOf(declaration).size()));
    for (Element declaration : sorted) {
      for (String folder : foldersOf(declaration)) {
        byFolder.computeIfAbsent(folder, absent -> new ArrayList<>(1)).add(declaration);
      }
    }
    return byFolder;
  }

  private List<String> foldersOf(Element declaration) {
    return folders.getOrDefault(Objects.requireNonNull(declaration.root()), List.of());
  }
}
