package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Parallel;
import org.kparcheck.language.model.Source;
import org.kparcheck.language.syntax.ParsedFile;
import org.kparcheck.language.syntax.Words;
import org.kparcheck.rules.Derived;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Subject;
import org.kparcheck.sysand.ModelSource;

/** The subject's own models, parsed once. */
final class ParsedSources {
  private static final Derived<ParsedSources> VALUE =
      new Derived<>() {
        @Override
        public ParsedSources compute(Subject subject) {
          return new ParsedSources(parse(ModelSources.of(subject).sources(), subject));
        }
      };

  private final Map<String, ParsedFile> files = new LinkedHashMap<>();

  private ParsedSources(List<ParsedFile> parsed) {
    for (ParsedFile file : parsed) {
      files.put(file.root().source().path(), file);
    }
  }

  static ParsedSources of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Parses on all threads; the files come back in the order given. */
  static List<ParsedFile> parse(List<ModelSource> sources, Subject subject) {
    ParsedFile[] parsed = new ParsedFile[sources.size()];
    AtomicInteger next = new AtomicInteger();
    int threads = Math.min(parsed.length, subject.options().threads());
    Parallel.forEach(
        threads,
        threads,
        new IntConsumer() {
          @Override
          public void accept(int thread) {
            Words words = new Words();
            for (int i = next.getAndIncrement(); i < parsed.length; i = next.getAndIncrement()) {
              ModelSource source = sources.get(i);
              parsed[i] = ParsedFile.parse(new Source(source.name(), source.bytes()), words);
            }
          }
        });
    return Arrays.asList(parsed);
  }

  Collection<ParsedFile> files() {
    return files.values();
  }

  @Nullable ParsedFile file(String name) {
    return files.get(name);
  }

  /** Records that a rule has not judged the files that syntax errors or a limit left incomplete. */
  void skipDamaged(Findings findings) {
    List<String> damaged = new ArrayList<>();
    for (ParsedFile file : files.values()) {
      if (file.root().isDamaged()) {
        damaged.add(file.root().source().path());
      }
    }
    if (!damaged.isEmpty()) {
      findings.skip("could not be parsed whole: " + Phrases.firstFew(damaged));
    }
  }
}
