package org.kparcheck.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import org.kparcheck.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line, parsed. A mistake in it is an {@link IllegalArgumentException}. */
final class Arguments {
  static final List<String> FORMATS = List.of("text", "json", "sarif", "junit", "github");
  static final List<String> COLORS = List.of("auto", "always", "never");
  static final List<String> PROFILES = List.of("index", "kerml");

  /** Hides a file's leading dash from picocli. No real argument can hold this character. */
  private static final String FILE_MARK = "\0";

  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> paths = new ArrayList<>();

  private Arguments() {}

  static Arguments parse(String[] args) {
    Arguments arguments = new Arguments();
    for (String arg : args) {
      if (arg.startsWith("-") && arg.length() > 1) {
        Parser.parse(args, arguments);
        return arguments;
      }
    }
    // Paths alone need no parser, and picocli takes as long to start as a small check takes.
    Collections.addAll(arguments.paths, args);
    return arguments;
  }

  /** A class of its own, so that picocli is loaded only when it is used. */
  private static final class Parser {
    static void parse(String[] args, Arguments into) {
      CommandLine commandLine = Syntax.commandLine();
      String[] marked = args.clone();
      for (int i = 0; i < args.length; i++) {
        boolean dashed = args[i].startsWith("-") && !args[i].equals("-") && !args[i].equals("--");
        if (dashed
            && !commandLine.getCommandSpec().optionsMap().containsKey(args[i])
            && new File(args[i]).exists()) {
          marked[i] = FILE_MARK + args[i];
        }
      }
      try {
        ParseResult parsed = commandLine.parseArgs(marked);
        for (OptionSpec option : parsed.matchedOptionsSet()) {
          into.values.put(option.longestName(), unmarked(option.originalStringValues()));
        }
        into.paths.addAll(unmarked(List.of(parsed.matchedPositionalValue(0, new String[0]))));
      } catch (ParameterException e) {
        throw new IllegalArgumentException(complaint(e, commandLine), e);
      }
    }

    private static List<String> unmarked(List<String> values) {
      List<String> plain = new ArrayList<>();
      for (String value : values) {
        plain.add(value.replace(FILE_MARK, ""));
      }
      return plain;
    }

    private static String complaint(ParameterException mistake, CommandLine commandLine) {
      if (mistake instanceof CommandLine.UnmatchedArgumentException unknown
          && !unknown.getUnmatched().isEmpty()) {
        String given = unknown.getUnmatched().get(0).split("=", 2)[0];
        String meant = Spelling.nearest(given, commandLine.getCommandSpec().optionsMap().keySet());
        String hint =
            meant == null || given.length() < 3
                ? "see `kpar-check --help`"
                : "did you mean `" + meant + "`?";
        return "unknown option `" + given + "`; " + hint;
      }
      return mistake.getMessage() + "; see `kpar-check --help`";
    }
  }

  List<String> paths() {
    return paths;
  }

  boolean has(String flag) {
    return values.containsKey(flag) && !"false".equals(last(flag));
  }

  List<String> all(String option) {
    return values.getOrDefault(option, List.of());
  }

  /** The value that was given last, or null. */
  @Nullable String last(String option) {
    List<String> given = all(option);
    return given.isEmpty() ? null : given.get(given.size() - 1);
  }

  String format() {
    return choice("--format", FORMATS);
  }

  String color() {
    return choice("--color", COLORS);
  }

  Options options() {
    // A CI server would take a finding that is left out for one that is mended.
    boolean complete = format().equals("sarif") || format().equals("junit");
    Options.Builder options =
        Options.builder()
            .profile(choice("--profile", PROFILES).equals("kerml") ? Profile.KERML : Profile.INDEX)
            .strict(has("--strict"))
            .maxFindings(number("--max-findings", complete ? 0 : Options.DEFAULT_MAX_FINDINGS))
            .threads(number("--threads", Runtime.getRuntime().availableProcessors()))
            .index(last("--index"))
            .verificationCode(last("--verification-code"));
    for (String algorithm : all("--verification-algorithm")) {
      options.verificationAlgorithm(algorithm);
    }
    for (String file : all("--verification-exclude")) {
      options.verificationExclude(file);
    }
    for (String name : all("--ignore")) {
      options.ignore(name);
    }
    for (String name : all("--publisher")) {
      options.publisher(name);
    }
    for (String library : all("--library")) {
      options.library(Path.of(library));
    }
    return options.build();
  }

  /** The value of an option whose default is its first choice. */
  private String choice(String option, List<String> choices) {
    String given = last(option);
    if (given != null && !choices.contains(given.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          option + " takes one of " + String.join(", ", choices) + ", not `" + given + "`");
    }
    return given == null ? choices.get(0) : given.toLowerCase(Locale.ROOT);
  }

  private int number(String option, int otherwise) {
    String given = last(option);
    try {
      return given == null ? otherwise : Integer.parseInt(given);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(option + " takes a number, not `" + given + "`", e);
    }
  }
}
