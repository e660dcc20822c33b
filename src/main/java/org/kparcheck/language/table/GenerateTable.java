package org.kparcheck.language.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.advice.names.UnresolvedNames;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.library.TableFormat;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** {@code GenerateTable OUTPUT_FOLDER ARCHIVE...}: writes the table from OMG's library archives. */
public final class GenerateTable {
  private GenerateTable() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      System.err.println("usage: GenerateTable OUTPUT_FOLDER ARCHIVE...");
      System.exit(2);
    }
    List<Source> sources = new ArrayList<>();
    for (String archive : Arrays.asList(arguments).subList(1, arguments.length)) {
      read(Path.of(archive), sources);
    }
    Map<String, String> files = files(sources);
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    try (Stream<Path> existing = Files.list(folder)) {
      for (Path file : existing.toList()) {
        if (file.toString().endsWith(TableFormat.EXTENSION)) {
          Files.delete(file);
        }
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  /** The table's files by name. Throws where a source does not parse or a name does not resolve. */
  public static Map<String, String> files(List<Source> sources) {
    Problems problems = new Problems();
    List<Root> roots = new ArrayList<>();
    Words words = new Words();
    for (Source source : sources.stream().sorted(Comparator.comparing(Source::path)).toList()) {
      ParsedFile file = ParsedFile.parse(source, words);
      roots.add(file.root());
      file.problems().forEach(problems::add);
    }
    Model model = new Model(roots, LibraryTable.EMPTY);
    NameCheck names = new NameCheck(model);
    roots.forEach(names::walk);
    new UnresolvedNames(new SemanticModel(model), roots, Outside.NOTHING)
        .report(names.failures(), problems);
    List<String> errors =
        problems.all().stream()
            .filter(Problem::isError)
            .map(p -> p.source().path() + ":" + p.source().line(p.start()) + ": " + p.message())
            .toList();
    if (!errors.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", errors));
    }
    TableWriter writer = new TableWriter(model);
    Map<String, String> files = new TreeMap<>();
    Set<String> packages = new TreeSet<>();
    for (Root root : roots) {
      for (Element member : root.members()) {
        if (member.is(Kind.PACKAGE)) {
          packages.add(Objects.requireNonNull(member.name()));
          files.put(member.name() + TableFormat.EXTENSION, writer.table(member));
        }
      }
    }
    files.put(TableFormat.NAMES, writer.names());
    files.put(
        TableFormat.QUANTITIES, new QuantityTableWriter(new SemanticModel(model)).write(roots));
    files.put(TableFormat.INDEX, String.join("\n", packages) + "\n");
    return files;
  }

  private static void read(Path archive, List<Source> sources) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".sysml") || entry.getName().endsWith(".kerml")) {
          sources.add(new Source(entry.getName(), zip.getInputStream(entry).readAllBytes()));
        }
      }
    }
  }
}
