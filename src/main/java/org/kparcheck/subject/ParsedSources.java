package org.kparcheck.subject;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.sysand.folder.ModelSource;

/** The subject's own models, parsed once. */
public final class ParsedSources {
  private static final Derived<ParsedSources> VALUE =
      subject ->
          new ParsedSources(parse(subject.path(), ModelSources.of(subject).sources(), subject));

  private final Map<String, ParsedFile> files = new LinkedHashMap<>();

  private ParsedSources(List<ParsedFile> parsed) {
    for (ParsedFile file : parsed) {
      files.put(file.root().source().path(), file);
    }
  }

  public static ParsedSources of(Subject subject) {
    return subject.get(VALUE);
  }

  static List<ParsedFile> parse(List<ModelSource> sources, Subject subject) {
    return parse("", sources, subject);
  }

  /** Parses a project's sources on all threads; the files come back in the order given. */
  static List<ParsedFile> parse(String project, List<ModelSource> sources, Subject subject) {
    ParsedFile[] parsed = new ParsedFile[sources.size()];
    AtomicInteger next = new AtomicInteger();
    int threads = Math.min(parsed.length, subject.options().threads());
    Parallel.forEach(
        threads,
        threads,
        thread -> {
          Words words = new Words();
          for (int i = next.getAndIncrement(); i < parsed.length; i = next.getAndIncrement()) {
            ModelSource source = sources.get(i);
            parsed[i] =
                subject
                    .editing()
                    .cache()
                    .get(
                        ParsedFile.class,
                        project,
                        source.name(),
                        source.bytes(),
                        () ->
                            ParsedFile.parse(
                                new Source(source.name(), source.bytes()),
                                words,
                                subject.options().threads()));
          }
        });
    return Arrays.asList(parsed);
  }

  public Collection<ParsedFile> files() {
    return files.values();
  }

  public @Nullable ParsedFile file(String name) {
    return files.get(name);
  }
}
