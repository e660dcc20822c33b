package org.kparcheck.cli;

import java.io.File;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The options and their help, built in code: picocli's annotations cost 100 ms of reflection. */
final class Syntax {
  static final String EXIT_STATUS = "0 all pass; 1 one fails; 2 one could not be checked.";

  private final CommandSpec spec = CommandSpec.create().name("kpar-check");

  private Syntax() {}

  static CommandLine commandLine() {
    Syntax syntax = new Syntax();
    syntax.describe();
    syntax.addReportOptions();
    syntax.addCheckOptions();
    syntax.addOtherOptions();
    return new CommandLine(syntax.spec)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false);
  }

  private void describe() {
    // Otherwise ${...} in an argument or a message would be replaced from the environment.
    spec.interpolateVariables(false);
    spec.usageMessage()
        .customSynopsis("kpar-check [options] [PATH...]")
        .description("Checks whether Sysand Index would accept a .kpar archive or a project.")
        .sortOptions(false)
        .longOptionsMaxWidth(24)
        .footer("", "Exit status: " + EXIT_STATUS);
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("PATH")
            .type(String[].class)
            .arity("0..*")
            .description(
                "A .kpar file, - for standard input, or a project or workspace folder. By default,"
                    + " the project that the current folder is in.")
            .build());
  }

  private void addReportOptions() {
    choice(
        "--format", "FORMAT", Arguments.FORMATS, "text (default), json, sarif, junit or github.");
    file("--output", "Write the report to FILE, and the text report to standard output.");
    file("--sbom", "Write an SPDX 2.3 document of the package to FILE, in JSON.");
    value(
        "--max-findings",
        "N",
        "Show at most N findings an archive; 0 shows all. By default 100, or all for sarif and junit.");
    choice(
        "--color",
        "WHEN",
        Arguments.COLORS,
        "auto (default), always or never. NO_COLOR is honoured.");
    flag("Show only what fails.", "-q", "--quiet");
    flag("Log each stage and its time to standard error.", "-v", "--verbose");
  }

  private void addCheckOptions() {
    choice(
        "--profile",
        "PROFILE",
        Arguments.PROFILES,
        "index (default): would the client and the index accept it? kerml: is it a valid archive by KerML 1.0?");
    flag("Warnings fail too.", "--strict");
    values("--ignore", "RULE", "Skip a rule, a group of rules or a constraint.");
    values(
        "--library", "PATH", "A dependency: an archive, a project folder, or a folder of either.");
    values("--publisher", "NAME", "A namespace that you may publish to.");
    value(
        "--index",
        "URL",
        "Ask this index about the publisher, the version and the dependencies. Without it, no network is used.");
    value("--verification-code", "HEX", "The SPDX package verification code to expect.");
    value("--verification-algorithm", "HASH", "Its hash: SHA-1 (default), SHA-256 and so on.");
    values("--verification-exclude", "ENTRY", "A file that the code leaves out.");
    value("--threads", "N", "How many archives, and files of each, to work on at once.");
  }

  private void addOtherOptions() {
    value("--explain", "RULE", "Explain a rule, a group of rules or a constraint.");
    flag("List the rules.", "--list-rules");
    flag("Show this help.", "-h", "--help");
    flag("Show the version.", "-V", "--version");
  }

  private void flag(String description, String... names) {
    spec.addOption(OptionSpec.builder(names).type(boolean.class).description(description).build());
  }

  private void value(String name, String label, String description) {
    spec.addOption(option(name, label, description).build());
  }

  private void values(String name, String label, String description) {
    spec.addOption(option(name, label, description + " Repeatable.").type(String[].class).build());
  }

  private void choice(String name, String label, List<String> choices, String description) {
    spec.addOption(option(name, label, description).completionCandidates(choices).build());
  }

  private void file(String name, String description) {
    spec.addOption(option(name, "FILE", description).type(File.class).build());
  }

  private static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
  }
}
