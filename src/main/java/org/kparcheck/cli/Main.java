package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.kparcheck.Input;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Result;
import org.kparcheck.options.Options;
import org.kparcheck.report.JsonReport;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    CommandSpec spec = CommandSpec.create().name("kpar-check");
    spec.addOption(OptionSpec.builder("--format").type(String.class).build());
    spec.addOption(OptionSpec.builder("--profile").type(Profile.class).build());
    spec.addOption(OptionSpec.builder("--max-findings").type(int.class).build());
    spec.addOption(OptionSpec.builder("--verbose").build());
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).build());
    ParseResult parsed =
        new CommandLine(spec).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(args);
    System.setProperty(KparCheck.VERBOSE_PROPERTY, "" + parsed.hasMatchedOption("--verbose"));
    Options options =
        Options.builder()
            .profile(parsed.matchedOptionValue("--profile", Profile.INDEX))
            .maxFindings(parsed.matchedOptionValue("--max-findings", 100))
            .build();
    List<Input> inputs = new ArrayList<>();
    for (String path : parsed.matchedPositionalValue(0, new String[0])) {
      inputs.add(Input.of(path));
    }
    List<Result> results = new KparCheck(options).checkAll(inputs);
    Writer out = new OutputStreamWriter(System.out, UTF_8);
    new JsonReport(KparCheck.version()).write(results, out);
    out.flush();
    int status = 0;
    for (Result result : results) {
      status = Math.max(status, result.verdict().ordinal());
    }
    System.exit(status);
  }
}
