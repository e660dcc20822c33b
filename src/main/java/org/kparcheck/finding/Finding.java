package org.kparcheck.finding;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One fault: what it is, where it is and how to fix it. Its texts quote the input unescaped. */
public final class Finding {
  private final RuleId rule;
  private final Severity severity;
  private final Basis basis;
  private final String message;
  private final @Nullable String help;
  private final @Nullable Location location;
  private final @Nullable String pointer;
  private final @Nullable String expected;
  private final @Nullable String actual;
  private final @Nullable String constraint;
  private final @Nullable String cause;
  private final int endLine;
  private final int endColumn;
  private final @Nullable Excerpt excerpt;
  private final List<String> files;
  private final List<Fix> fixes;
  private final @Nullable Consumer<Builder> ifShown;

  private Finding(Builder builder) {
    rule = builder.rule;
    severity = builder.severity;
    basis = builder.basis;
    message = builder.message;
    help = builder.help;
    location = builder.location;
    pointer = builder.pointer;
    expected = builder.expected;
    actual = builder.actual;
    constraint = builder.constraint;
    cause = builder.cause;
    endLine = builder.endLine;
    endColumn = builder.endColumn;
    excerpt = builder.excerpt;
    files = builder.files;
    fixes = builder.fixes;
    ifShown = builder.ifShown;
  }

  public RuleId rule() {
    return rule;
  }

  public Severity severity() {
    return severity;
  }

  public Basis basis() {
    return basis;
  }

  public String message() {
    return message;
  }

  /** What to do next; every error has it. */
  public @Nullable String help() {
    return help;
  }

  /** Where the fault is, or null where it concerns the archive as a whole. */
  public @Nullable Location location() {
    return location;
  }

  /** The last line of a fault that spans several; 0 where the location holds all of it. */
  public int endLine() {
    return endLine;
  }

  /** The column just after such a fault, on its last line. */
  public int endColumn() {
    return endColumn;
  }

  /** The JSON Pointer of the value at fault. */
  public @Nullable String pointer() {
    return pointer;
  }

  public @Nullable String expected() {
    return expected;
  }

  public @Nullable String actual() {
    return actual;
  }

  /** The specification's name for the constraint that is broken. */
  public @Nullable String constraint() {
    return constraint;
  }

  /** Names what findings with one cause share, such as a missing package; otherwise null. */
  public @Nullable String cause() {
    return cause;
  }

  public @Nullable Excerpt excerpt() {
    return excerpt;
  }

  /** All the files of a finding that stands for several; otherwise empty. */
  public List<String> files() {
    return files;
  }

  /** The ways to fix it, best first. */
  public List<Fix> fixes() {
    return fixes;
  }

  @Override
  public String toString() {
    return severity.label() + "[" + rule.id() + "]: " + message;
  }

  /** Gathers the parts of a finding. Rules use it; it is not part of the stable API. */
  public static final class Builder {
    private final RuleId rule;
    private String message;
    private Severity severity;
    private Basis basis;
    private @Nullable String help;
    private @Nullable Location location;
    private @Nullable String pointer;
    private @Nullable String expected;
    private @Nullable String actual;
    private @Nullable String constraint;
    private @Nullable String cause;
    private int endLine;
    private int endColumn;
    private @Nullable Excerpt excerpt;
    private List<String> files = List.of();
    private List<Fix> fixes = List.of();
    private @Nullable Consumer<Builder> ifShown;

    public Builder(RuleId rule, Severity severity, String message) {
      this.rule = rule;
      this.severity = severity;
      this.message = message;
      this.basis = rule.basis();
    }

    /** Starts from the parts of another finding. */
    public Builder(Finding finding) {
      this(finding.rule, finding.severity, finding.message);
      basis = finding.basis;
      help = finding.help;
      location = finding.location;
      pointer = finding.pointer;
      expected = finding.expected;
      actual = finding.actual;
      constraint = finding.constraint;
      cause = finding.cause;
      endLine = finding.endLine;
      endColumn = finding.endColumn;
      excerpt = finding.excerpt;
      files = finding.files;
      fixes = finding.fixes;
      ifShown = finding.ifShown;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    public Builder severity(Severity severity) {
      this.severity = severity;
      return this;
    }

    public Builder basis(Basis basis) {
      this.basis = basis;
      return this;
    }

    public Builder help(@Nullable String help) {
      this.help = help;
      return this;
    }

    /** Blames a file as a whole. */
    public Builder in(String file) {
      location = Location.of(file);
      return this;
    }

    /** Blames a stretch of a line; see {@link Location} for the units. */
    public Builder at(String file, int line, int column, int length) {
      location = new Location(file, line, column, length);
      return this;
    }

    /** Gives the end of a fault that spans several lines. */
    public Builder end(int line, int column) {
      endLine = line;
      endColumn = column;
      return this;
    }

    public Builder pointer(@Nullable String pointer) {
      this.pointer = pointer;
      return this;
    }

    public Builder expected(@Nullable String expected) {
      this.expected = expected;
      return this;
    }

    public Builder actual(@Nullable String actual) {
      this.actual = actual;
      return this;
    }

    public Builder constraint(@Nullable String constraint) {
      this.constraint = constraint;
      return this;
    }

    public Builder cause(@Nullable String cause) {
      this.cause = cause;
      return this;
    }

    public Builder excerpt(@Nullable Excerpt excerpt) {
      this.excerpt = excerpt;
      return this;
    }

    public Builder files(List<String> files) {
      this.files = List.copyOf(files);
      return this;
    }

    /** Takes the fixes, best first. The best one's description becomes the help. */
    public Builder fixes(List<Fix> fixes) {
      this.fixes = List.copyOf(fixes);
      return fixes.isEmpty() ? this : help(fixes.get(0).description());
    }

    /** Defers costly parts, such as suggestions, until {@link #show} is called. */
    public Builder ifShown(Consumer<Builder> completion) {
      ifShown = completion;
      return this;
    }

    /** Adds the deferred parts, and lets go of what they needed. */
    public Builder show() {
      Consumer<Builder> completion = ifShown;
      ifShown = null;
      if (completion != null) {
        completion.accept(this);
      }
      return this;
    }

    /** Lets go of the deferred parts without adding them. */
    public Builder withoutDeferred() {
      ifShown = null;
      return this;
    }

    public Finding build() {
      return new Finding(this);
    }
  }
}
