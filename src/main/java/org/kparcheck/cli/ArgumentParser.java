package org.kparcheck.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.kparcheck.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Fills {@link Arguments} with picocli, which a run with paths alone never loads. */
final class ArgumentParser {
  /** Hides a file's leading dash from picocli. No real argument can hold this character. */
  private static final String FILE_MARK = "\0";

  // A lambda for ITypeConverter would keep 30 of picocli's classes out of the class-data archive.
  private static final class StringConverter implements CommandLine.ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return unmarked(word);
    }
  }

  private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String word) {
      return Path.of(unmarked(word));
    }
  }

  private ArgumentParser() {}

  static CommandLine commandLine(Arguments arguments) {
    return new CommandLine(arguments)
        // Otherwise ${...} in an argument or a message would be replaced from the environment.
        .setInterpolateVariables(false)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24)
        .registerConverter(String.class, new StringConverter())
        .registerConverter(Path.class, new PathConverter());
  }

  static String help() {
    return commandLine(new Arguments()).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static void parse(List<String> words, Arguments into) {
    CommandLine commandLine = commandLine(into);
    Set<String> options = commandLine.getCommandSpec().optionsMap().keySet();
    try {
      commandLine.parseArgs(
          words.stream().map(word -> marked(word, options)).toArray(String[]::new));
    } catch (ParameterException e) {
      throw new IllegalArgumentException(complaint(e, options), e);
    }
  }

  private static String marked(String word, Set<String> options) {
    boolean dashed = word.startsWith("-") && !word.equals("-") && !word.equals("--");
    return dashed && !options.contains(word) && new File(word).exists() ? FILE_MARK + word : word;
  }

  private static String unmarked(String word) {
    return word.replace(FILE_MARK, "");
  }

  /** The words that an option with an enum takes; none for any other. */
  static List<String> choices(OptionSpec option) {
    return Stream.ofNullable(option.type().getEnumConstants())
        .flatMap(Stream::of)
        .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** One line, where picocli's own messages name Java's types and constants. */
  private static String complaint(ParameterException mistake, Set<String> options) {
    if (mistake instanceof UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      String given = unknown.getUnmatched().get(0).split("=", 2)[0];
      String meant = given.length() < 3 ? null : Spelling.nearest(given, options);
      String hint = meant == null ? "see `kpar-check --help`" : "did you mean `" + meant + "`?";
      return "unknown option `" + given + "`; " + hint;
    }
    if (mistake.getArgSpec() instanceof OptionSpec option && mistake.getValue() != null) {
      String given = ", not `" + unmarked(mistake.getValue()) + "`";
      if (option.type().isEnum()) {
        return option.longestName() + " takes one of " + String.join(", ", choices(option)) + given;
      } else if (option.type() == int.class || option.type() == Integer.class) {
        return option.longestName() + " takes a number" + given;
      }
    }
    return mistake.getMessage() + "; see `kpar-check --help`";
  }
}
