package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.finding.Finding;
import org.kparcheck.language.TopLevelNames;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Element;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ClientSymbols;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.scanner.SymbolScan;
import org.kparcheck.text.Quoted;

/** Compares the {@code index} of {@code .meta.json} with the top-level names of the sources. */
public final class IndexSymbol implements Rule {
  /** A top-level name, and the element that has it. */
  private record Declared(String name, Element element) {}

  @Override
  public void check(Subject subject, Findings findings) {
    // Building a folder writes its index anew.
    ProjectMeta meta = subject.archive().isFolder() ? null : Metadata.meta(subject, findings);
    if (meta == null) {
      return;
    }
    ParsedSources parsed = ParsedSources.of(subject);
    ModelFindings.skipUnread(subject, findings);
    ModelStage.skipDamaged(subject, findings);
    Map<String, Map<String, Element>> namesByFile = new LinkedHashMap<>();
    for (ParsedFile file : parsed.files()) {
      if (!file.root().isDamaged()) {
        namesByFile.put(file.root().source().path(), TopLevelNames.of(file.root()));
      }
    }
    Set<String> indexed = new HashSet<>();
    List<JsonValue> stale = new ArrayList<>();
    for (JsonValue symbol : meta.index()) {
      indexed.add(symbol.key());
      indexed.add(ParsedFile.decodeName(symbol.key()));
      Map<String, Element> names = namesByFile.get(symbol.text());
      if (names != null && !names.containsKey(symbol.key()) && !isClientSymbol(subject, symbol)) {
        stale.add(symbol);
      }
    }
    for (List<JsonValue> batch : Phrases.batches(stale)) {
      reportStale(batch, rebuild(subject), findings);
    }
    JsonValue index = meta.root().get("index", JsonValue.Kind.OBJECT);
    if (index == null || index.members().size() != meta.index().size()) {
      // metadata/field reports an index that is malformed; what it lacks follows from that.
      return;
    }
    for (List<Declared> batch : Phrases.batches(leftOut(namesByFile, indexed))) {
      reportLeftOut(batch, rebuild(subject), findings);
    }
  }

  private static String rebuild(Subject subject) {
    return "run "
        + ClientCommands.of(subject).build()
        + ", which writes the index anew unless it is given `--keep-index`";
  }

  /** The client leaves escapes undecoded and takes some keywords for names, and publishes those. */
  private static boolean isClientSymbol(Subject subject, JsonValue symbol) {
    SymbolScan scan = ClientSymbols.of(subject).get(symbol.text());
    return scan != null && scan.symbols().contains(symbol.key());
  }

  private static List<Declared> leftOut(
      Map<String, Map<String, Element>> namesByFile, Set<String> indexed) {
    List<Declared> leftOut = new ArrayList<>();
    for (Map<String, Element> names : namesByFile.values()) {
      for (Map.Entry<String, Element> name : names.entrySet()) {
        if (!indexed.contains(name.getKey())) {
          leftOut.add(new Declared(name.getKey(), name.getValue()));
        }
      }
    }
    return leftOut;
  }

  private static void reportStale(List<JsonValue> symbols, String help, Findings findings) {
    JsonValue first = symbols.get(0);
    List<String> names = symbols.stream().map(JsonValue::key).toList();
    String message =
        names.size() == 1
            ? "the index lists "
                + Quoted.code(first.key())
                + ", which is not a top-level name of "
                + Quoted.code(first.text())
            : "the index lists "
                + names.size()
                + " names ("
                + Quoted.firstFew(names)
                + ") that are not top-level names of their files";
    ProjectFiles.atKey(findings.error(message), ProjectMeta.FILE, first).help(help);
  }

  private static void reportLeftOut(List<Declared> batch, String help, Findings findings) {
    List<String> names = batch.stream().map(Declared::name).toList();
    Finding.Builder finding =
        findings.warning(
            names.size() == 1
                ? "the top-level name " + Quoted.code(names.get(0)) + " is not in the index"
                : names.size()
                    + " top-level names ("
                    + Quoted.firstFew(names)
                    + ") are not in the index");
    Element first = batch.get(0).element();
    ModelFindings.at(
            finding, Objects.requireNonNull(first.root()).source(), first.start(), first.end())
        .files(
            Phrases.ifSeveral(
                batch.stream()
                    .map(d -> Objects.requireNonNull(d.element().root()).source().path())
                    .distinct()
                    .toList()))
        .help(help);
  }
}
