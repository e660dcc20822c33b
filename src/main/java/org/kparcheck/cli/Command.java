package org.kparcheck.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.kparcheck.KparCheck;
import org.kparcheck.check.Engine;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.RuleId;
import org.kparcheck.lsp.EditorServer;
import org.kparcheck.options.Options;

/** One run of the command, from its arguments to its exit status. */
final class Command {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int COULD_NOT_CHECK = 2;

  private final Console console;
  private int status = PASSED;

  Command(Console console) {
    this.console = console;
  }

  int run(String... args) {
    try {
      Writer out = console.writer();
      dispatch(Arguments.parse(args), out);
      out.flush();
      return status;
    } catch (IllegalArgumentException | OutputFile.WriteException e) {
      console.complain(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      if (isClosedPipe(e)) {
        return status; // The reader, such as `head`, has seen enough.
      }
      console.complain("cannot write the report: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      console.complain(Engine.OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      console.complain("internal fault: " + e);
    }
    return COULD_NOT_CHECK;
  }

  /** Java gives the system's words for this error, and no code. */
  private static boolean isClosedPipe(IOException failure) {
    String words = String.valueOf(failure.getMessage());
    return words.equals("Broken pipe")
        || words.contains("pipe is being closed")
        || words.contains("pipe has been ended");
  }

  private int serveEditor(Arguments arguments) throws IOException {
    if (!arguments.paths.isEmpty() || arguments.stdinFilename != null) {
      throw new IllegalArgumentException("--lsp takes no paths: the editor names the files");
    } else if (arguments.fix
        || arguments.diff
        || arguments.updateBaseline
        || arguments.output != null
        || arguments.sbom != null) {
      throw new IllegalArgumentException(
          "--lsp writes no file and no report, so it does not go with --fix, --diff, --update-baseline, --output or --sbom");
    } else if (!arguments.indexes.isEmpty() || arguments.against != null) {
      throw new IllegalArgumentException("--lsp does not go with --index or --against");
    }
    Options options = arguments.options();
    Engine.validate(options);
    return EditorServer.serve(
        console.in(), console.out(), console::complain, options, arguments.baseline);
  }

  private void dispatch(Arguments arguments, Writer out) throws IOException {
    if (arguments.help) {
      out.write(ArgumentParser.help());
    } else if (arguments.version) {
      out.write("kpar-check " + KparCheck.version() + "\n");
    } else if (arguments.listRules) {
      for (RuleId rule : RuleId.values()) {
        out.write(
            String.format(Locale.ROOT, "%-28s %s\n", rule.id(), Explanation.of(rule).summary()));
      }
    } else if (arguments.explain != null) {
      out.write(KparCheck.explain(arguments.explain) + "\n");
    } else if (arguments.lsp) {
      status = serveEditor(arguments);
    } else {
      try (CheckRun run = new CheckRun(arguments, console)) {
        status = run.check();
        run.report(out);
      }
    }
  }
}
