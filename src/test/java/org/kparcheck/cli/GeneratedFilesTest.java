package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.RuleId;
import org.kparcheck.testing.Generated;
import org.kparcheck.testing.ZipBytes;
import org.kparcheck.testing.ZipItem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The committed files that are made from other files. */
class GeneratedFilesTest {
  @Test
  void everyRuleIsExplained() {
    for (RuleId rule : RuleId.values()) {
      assertTrue(Explanation.of(rule).summary().endsWith("."), rule.id());
    }
  }

  @Test
  void ruleCatalogue() throws IOException {
    StringBuilder page = new StringBuilder("# Rules\n\n");
    page.append("<!-- Generated from the Markdown file beside each rule's class. -->\n\n");
    page.append(
        """
        The rules run in this order, and report errors unless they say otherwise. The basis says who
        refuses the fault: the `index` by its published rules, the `client` (`sysand publish`), the
        `spec` (KerML or SysML), or `kpar-check` itself. `kpar-check --explain RULE` shows the same text.

        | Rule | Basis | Summary |
        |---|---|---|
        """);
    for (RuleId rule : RuleId.values()) {
      String link = "[`" + rule.id() + "`](#" + rule.id().replace("/", "") + ")";
      String summary = Explanation.of(rule).summary().replace("|", "\\|");
      page.append("| " + link + " | " + rule.basis().label() + " | " + summary + " |\n");
    }
    for (RuleId rule : RuleId.values()) {
      page.append("\n## " + rule.id() + "\n\n" + Explanation.of(rule).text() + "\n");
    }
    Generated.assertCurrent("docs/rules.md", page.toString());
  }

  @Test
  void manPage() throws IOException {
    CommandSpec spec = ArgumentParser.commandLine(new Arguments()).getCommandSpec();
    StringBuilder page = new StringBuilder(".TH KPAR-CHECK 1\n.SH NAME\n");
    page.append("kpar-check \\- check SysML v2 and KerML models, projects and .kpar archives\n");
    page.append(".SH SYNOPSIS\n" + roff(spec.usageMessage().customSynopsis()));
    page.append(".SH DESCRIPTION\n" + roff(spec.usageMessage().description()));
    page.append(".TP\n.I PATH\n" + roff(spec.positionalParameters().get(0).description()));
    page.append(".SH OPTIONS\n");
    for (OptionSpec option : spec.options()) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      page.append(".TP\n.B " + roff(String.join(", ", option.names()) + value));
      page.append(roff(option.description()));
    }
    page.append(".SH EXIT STATUS\n" + roff(Arguments.EXIT_STATUS));
    page.append(".SH SEE ALSO\nThe pages in share/doc/kpar\\-check of the package.\n");
    Generated.assertCurrent("src/dist/share/man/man1/kpar-check.1", page.toString());
  }

  private static String roff(String... lines) {
    return "\\&" + String.join(" ", lines).replace("\\", "\\e").replace("-", "\\-") + "\n";
  }

  @Test
  void shellCompletion() throws IOException {
    StringBuilder cases = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (OptionSpec option :
        ArgumentParser.commandLine(new Arguments()).getCommandSpec().options()) {
      names.add(option.longestName());
      if (option.type().isEnum()) {
        String words = String.join(" ", ArgumentParser.choices(option));
        cases.append("    " + option.longestName() + ") words=\"" + words + "\" ;;\n");
      }
    }
    String script =
        """
        # Completion for bash, and for zsh after `autoload -U bashcompinit && bashcompinit`.
        _kpar_check() {
          local word=${COMP_WORDS[COMP_CWORD]} words=
          case ${COMP_WORDS[COMP_CWORD-1]} in
        CASES    --ignore | --explain) words=$("${COMP_WORDS[0]}" --list-rules | cut -d' ' -f1) ;;
            *) [[ $word == -* ]] && words="NAMES" ;;
          esac
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _kpar_check kpar-check
        """;
    Generated.assertCurrent(
        "src/dist/share/bash-completion/completions/kpar-check",
        script.replace("CASES", cases).replace("NAMES", String.join(" ", names)));
  }

  /** Compared by content, since the compressed bytes depend on the JDK's zlib. */
  @ParameterizedTest
  @ValueSource(strings = {"teapots", "broken"})
  void exampleArchive(String name) throws IOException {
    Path folder = Path.of("testdata", name);
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    List<ZipItem> items = new ArrayList<>();
    sources.forEach((file, text) -> items.add(new ZipItem(file, text)));
    Path archive = Path.of("testdata", name + ".kpar");
    Generated.update(archive, ZipBytes.of(items));

    Map<String, String> packed = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        packed.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    assertEquals(sources, packed, archive + Generated.HOW_TO_UPDATE);
  }
}
