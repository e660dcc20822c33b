package org.kparcheck.language.advice.syntax;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** What the repairs of one project share: its tokens, its names, and their budgets. */
final class ProjectText {
  /** The work, as bytes parsed, for searching and again for checking; the size adds to it. */
  private static final long BASE_WORK = 6_000_000;

  /** Of a larger project, only the files that have errors are read for their declarations. */
  private static final long READ_WHOLE = 2_000_000;

  final Collection<ParsedFile> files;
  final SyntaxRepairs.Checker checker;
  final Words words = new Words();
  final Vocabulary vocabulary;
  final NameUses nameUses;
  final ImportVisibility imports = new ImportVisibility(this);
  final boolean isReadWhole;
  final long workPerError;
  final long damagedBytes;

  /** The earliest errors use it up, so that each round of fixes gets some confirmed. */
  final RepairBudget checkBudget;

  private final Map<Source, Tokens> tokens = new LinkedHashMap<>();
  private final Map<Root, Set<String>> spelt = new HashMap<>();

  ProjectText(Collection<ParsedFile> files, SyntaxRepairs.Checker checker) {
    this.files = files;
    this.checker = checker;
    long bytes = size(files.stream().map(ParsedFile::root));
    isReadWhole = bytes <= READ_WHOLE;
    files.stream()
        .filter(file -> isReadWhole || !file.errors().isEmpty())
        .forEach(file -> tokens(file.root().source()));
    vocabulary = new Vocabulary(tokens.values());
    nameUses = new NameUses(List.copyOf(tokens.values()), vocabulary);
    damagedBytes = size(files.stream().map(ParsedFile::root).filter(Root::isDamaged));
    long errors = files.stream().mapToLong(file -> file.errors().size()).sum();
    workPerError = (BASE_WORK + 3 * bytes) / errors;
    checkBudget = new RepairBudget(BASE_WORK + 24 * bytes);
  }

  static long size(Stream<Root> files) {
    return files.mapToLong(file -> file.source().utf8().length).sum();
  }

  Tokens tokens(Source source) {
    return tokens.computeIfAbsent(source, unused -> Tokens.of(source, words));
  }

  /** The other files that spell a name, and so may be affected by a change to its declaration. */
  List<Root> othersSpelling(String name, Source own) {
    return files.stream()
        .map(ParsedFile::root)
        .filter(root -> !root.source().equals(own))
        .filter(root -> spelt.computeIfAbsent(root, ProjectText::names).contains(name))
        .toList();
  }

  private static Set<String> names(Root file) {
    Set<String> names = new HashSet<>();
    ParsedFile.addNames(file.source(), names);
    return names;
  }
}
