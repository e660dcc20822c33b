package org.kparcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command line. The help, the man page and shell completion all come from these annotations.
 */
@CommandLine.Command(
    name = "kpar-check",
    customSynopsis = "kpar-check [options] [PATH...]",
    description =
        "Checks SysML v2 and KerML models, and whether Sysand Index would accept a project or a .kpar archive.",
    sortOptions = false,
    footer = {"", "Exit status: " + Arguments.EXIT_STATUS})
final class Arguments {
  static final String EXIT_STATUS = "0 all pass; 1 one fails; 2 one could not be checked.";

  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Parameters(
      paramLabel = "PATH",
      description =
          "A model, an archive (- for standard input), a project, a workspace, a file of a project, a folder to search, or a pattern."
              + " By default, the project that the current folder is in, or else the current folder.")
  List<String> paths = new ArrayList<>();

  @Option(names = "--fix", description = "Apply the safe fixes, and report what remains.")
  boolean fix;

  @Option(
      names = "--unsafe-fixes",
      description = "With --fix or --diff, apply the best guesses too.")
  boolean unsafeFixes;

  @Option(
      names = "--diff",
      description = "Print what --fix would do as a unified diff, and change nothing.")
  boolean diff;

  @Option(
      names = "--lint",
      description =
          "Also find what is legal and still wrong, such as kilograms added to metres. --lint=false overrides the settings.")
  @Nullable Boolean lint;

  @Option(
      names = "--against",
      paramLabel = "OLD",
      description =
          "Compare with an earlier release: an archive, a project folder, git:REV, or index.")
  @Nullable String against;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Silence the findings that FILE records, so that only new ones fail.")
  @Nullable Path baseline;

  @Option(
      names = "--update-baseline",
      description =
          "Record every error and warning in the baseline's file. Without settings, this starts kpar-check-baseline.json and kpar-check.toml.")
  boolean updateBaseline;

  @Option(
      names = "--stdin-filename",
      paramLabel = "PATH",
      description = "With -, check standard input as the text of the model PATH.")
  @Nullable String stdinFilename;

  @Option(
      names = "--lsp",
      description =
          "Serve an editor by the Language Server Protocol, on standard input and output.")
  boolean lsp;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), concise, json, sarif, junit or github.")
  Format format = Format.TEXT;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the report to FILE, and the text report to standard output.")
  @Nullable Path output;

  @Option(
      names = "--stdout-format",
      paramLabel = "FORMAT",
      description = "With --output, the form of the report on standard output.")
  Format stdoutFormat = Format.TEXT;

  @Option(
      names = "--sarif-omit-suppressed",
      description =
          "Leave silenced findings out of the SARIF report, since GitHub code scanning shows them as open alerts.")
  boolean sarifOmitSuppressed;

  @Option(
      names = "--sbom",
      paramLabel = "FILE",
      description = "Write an SPDX 2.3 document of the package to FILE, in JSON.")
  @Nullable Path sbom;

  @Option(
      names = "--max-findings",
      paramLabel = "N",
      description =
          "Show at most N findings a result, or N blocks in the text report; 0 shows all. By default 100, or all for sarif and junit.")
  @Nullable Integer maxFindings;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (default), always or never. NO_COLOR is honoured.")
  When color = When.AUTO;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only what fails.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "List every skipped check, and log each stage and its time to standard error.")
  boolean verbose;

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description =
          "index (default): would the client and the index accept it? kerml: is it a valid archive by KerML 1.0?")
  @Nullable Profile profile;

  @Option(
      names = "--strict",
      description = "Warnings fail too. --strict=false overrides the settings.")
  @Nullable Boolean strict;

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      description = "Skip a rule, a group of rules or a constraint. Repeatable.")
  List<String> ignored = new ArrayList<>();

  @Option(names = "--isolated", description = "Ignore kpar-check.toml and ignore comments.")
  boolean isolated;

  @Option(
      names = "--projects-only",
      description = "Pass over files that are in no project and no set, but for archives.")
  boolean projectsOnly;

  @Option(
      names = "--search",
      description = "Search a folder even if it is a project or a workspace.")
  boolean search;

  @Option(
      names = "--library",
      paramLabel = "PATH",
      description =
          "A dependency: an archive, a project folder, a folder of either, or loose models. Repeatable.")
  List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--publisher",
      paramLabel = "NAME",
      description = "A namespace that you may publish to. Repeatable.")
  List<String> publishers = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "URL",
      description =
          "An index, or its folder. Repeatable: the first is asked about the publisher and the version, and all about dependencies. Without it, no network is used.")
  List<String> indexes = new ArrayList<>();

  @Option(
      names = "--verification-code",
      paramLabel = "HEX",
      description = "The SPDX package verification code to expect.")
  @Nullable String verificationCode;

  @Option(
      names = "--verification-algorithm",
      paramLabel = "HASH",
      description = "Its hash: SHA-1 (default), SHA-256 and so on.")
  @Nullable String verificationAlgorithm;

  @Option(
      names = "--verification-exclude",
      paramLabel = "ENTRY",
      description = "A file that the code leaves out. Repeatable.")
  List<String> verificationExcludes = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many results, and files of each, to work on at once.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--explain",
      paramLabel = "RULE",
      description = "Explain a rule, a group of rules or a constraint.")
  @Nullable String explain;

  @Option(names = "--list-rules", description = "List the rules.")
  boolean listRules;

  @Option(
      names = {"-h", "--help"},
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  /** A mistake in the arguments is an {@link IllegalArgumentException}. */
  static Arguments parse(String[] args) {
    Arguments arguments = new Arguments();
    List<String> others = new ArrayList<>(List.of(args));
    boolean lint = others.remove("--lint");
    if (hasOptions(others)) {
      ArgumentParser.parse(List.of(args), arguments);
    } else {
      // picocli is slow to start, and the two commonest commands need no parser.
      arguments.paths.addAll(others);
      arguments.lint = lint ? Boolean.TRUE : null;
    }
    return arguments;
  }

  private static boolean hasOptions(List<String> words) {
    for (String word : words) {
      if (word.startsWith("-") && word.length() > 1) {
        return true;
      }
    }
    return false;
  }

  /** The form of the report on standard output. */
  Format printedFormat() {
    return output == null ? format : stdoutFormat;
  }

  Options options() {
    boolean all = format.needsAllFindings() || printedFormat().needsAllFindings();
    Options.Builder options =
        Options.builder()
            .readSettings(!isolated)
            .maxFindings(maxFindings != null ? maxFindings : all ? 0 : Options.DEFAULT_MAX_FINDINGS)
            .threads(threads)
            .against(against)
            .verificationCode(verificationCode);
    if (profile != null) {
      options.profile(profile);
    }
    if (lint != null) {
      options.lint(lint);
    }
    if (strict != null) {
      options.strict(strict);
    }
    if (verificationAlgorithm != null) {
      options.verificationAlgorithm(verificationAlgorithm);
    }
    for (String file : verificationExcludes) {
      options.verificationExclude(file);
    }
    for (String name : ignored) {
      options.ignore(name);
    }
    for (String name : publishers) {
      options.publisher(name);
    }
    for (String index : indexes) {
      options.addIndex(index);
    }
    for (Path library : libraries) {
      options.library(library);
    }
    return options.build();
  }
}
