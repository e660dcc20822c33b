package org.kparcheck.language.advice.syntax;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;

/**
 * The syntax errors of a project's files, with advice that finds their fixes when it is asked for.
 * Nothing is read or searched before then.
 */
public final class SyntaxRepairs {
  /**
   * The work, as bytes parsed, that the errors of a project share for searching, and again for
   * checking; the project's size adds to it.
   */
  private static final long BASE_WORK = 6_000_000;

  private static final int WORK_PER_BYTE = 3;

  /** What one error gets for searching: enough for an evident habit, and no more than is of use. */
  private static final long MIN_SEARCH = 6_000;

  private static final long MAX_SEARCH = 600_000;

  /** Of a larger project, only the files that have errors are read for their names. */
  private static final long READ_WHOLE = 2_000_000;

  private final Collection<ParsedFile> files;
  private final ModelChecker checker;
  private final Map<Source, FileRepairs> repairs = new HashMap<>();
  private @Nullable Shared shared;

  /** What all repairs of the project use. */
  private record Shared(
      Words words,
      Map<Source, Tokens> tokens,
      Vocabulary vocabulary,
      NameUses nameUses,
      long bytes,
      long damagedBytes,
      long workPerError) {}

  public SyntaxRepairs(Collection<ParsedFile> files, ModelChecker checker) {
    this.files = files;
    this.checker = checker;
  }

  /** The errors of one of the files. Where no fix is found, an error keeps the parser's help. */
  public List<Problem> errors(ParsedFile file) {
    return IntStream.range(0, file.errors().size())
        .mapToObj(index -> withFixes(file, index))
        .toList();
  }

  private Problem withFixes(ParsedFile file, int index) {
    Problem error = file.errors().get(index).problem();
    Supplier<Advice> advice = () -> Advice.of(fixes(file, index), error.help());
    return new Problem(
        error.category(),
        true,
        error.source(),
        error.start(),
        error.end(),
        error.message(),
        advice,
        null);
  }

  private synchronized List<Fix> fixes(ParsedFile file, int index) {
    return repairs
        .computeIfAbsent(
            file.root().source(),
            source ->
                new FileRepairs(this, file, Objects.requireNonNull(shared().tokens().get(source))))
        .fixes(index);
  }

  private Shared shared() {
    if (shared == null) {
      Words words = new Words();
      long bytes = size(files.stream());
      Map<Source, Tokens> tokens = new LinkedHashMap<>();
      files.stream()
          .filter(file -> bytes <= READ_WHOLE || !file.errors().isEmpty())
          .map(file -> file.root().source())
          .forEach(source -> tokens.put(source, Tokens.of(source, words)));
      Vocabulary vocabulary = new Vocabulary(tokens.values());
      long damagedBytes = size(files.stream().filter(file -> file.root().isDamaged()));
      long errors = files.stream().mapToLong(file -> file.errors().size()).sum();
      shared =
          new Shared(
              words,
              tokens,
              vocabulary,
              new NameUses(tokens.values(), vocabulary),
              bytes,
              damagedBytes,
              (BASE_WORK + WORK_PER_BYTE * bytes) / errors);
    }
    return shared;
  }

  private static long size(Stream<ParsedFile> files) {
    return files.mapToLong(file -> file.root().source().utf8().length).sum();
  }

  Words words() {
    return shared().words();
  }

  Vocabulary vocabulary() {
    return shared().vocabulary();
  }

  NameUses nameUses() {
    return shared().nameUses();
  }

  TrialCheck trialCheck(Source source) {
    return new TrialCheck(source, shared().bytes(), shared().damagedBytes(), checker, words());
  }

  RepairBudget searchBudget() {
    return new RepairBudget(Math.max(MIN_SEARCH, Math.min(MAX_SEARCH, shared().workPerError())));
  }

  RepairBudget checkBudget() {
    return new RepairBudget(shared().workPerError());
  }
}
