package org.kparcheck.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Profile;

/** The options of a check. Each matches the command-line option of the same name. */
public final class Options {
  /** How many findings of an archive are shown, unless told otherwise. */
  public static final int DEFAULT_MAX_FINDINGS = 100;

  /** The hashes that a package verification code may use. */
  public static final List<String> VERIFICATION_ALGORITHMS =
      List.of(
          "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512", "SHA3-256", "SHA3-384", "SHA3-512");

  private final @Nullable Profile profile;
  private final @Nullable Boolean strict;
  private final boolean readsSettings;
  private final List<String> ignored;
  private final int maxFindings;
  private final List<Path> libraries;
  private final List<String> publishers;
  private final List<String> indexes;
  private final @Nullable Boolean lint;
  private final @Nullable String against;
  private final @Nullable String verificationCode;
  private final String verificationAlgorithm;
  private final List<String> verificationExcludes;
  private final int threads;

  private Options(Builder builder) {
    profile = builder.profile;
    strict = builder.strict;
    readsSettings = builder.readsSettings;
    ignored = List.copyOf(builder.ignored);
    maxFindings = builder.maxFindings;
    libraries = List.copyOf(builder.libraries);
    publishers = List.copyOf(builder.publishers);
    indexes = List.copyOf(builder.indexes);
    lint = builder.lint;
    against = builder.against;
    verificationCode = builder.verificationCode;
    verificationAlgorithm = builder.verificationAlgorithm;
    verificationExcludes = List.copyOf(builder.verificationExcludes);
    threads = builder.threads;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.profile = profile;
    builder.strict = strict;
    builder.readsSettings = readsSettings;
    builder.ignored.addAll(ignored);
    builder.maxFindings = maxFindings;
    builder.libraries.addAll(libraries);
    builder.publishers.addAll(publishers);
    builder.indexes.addAll(indexes);
    builder.lint = lint;
    builder.against = against;
    builder.verificationCode = verificationCode;
    builder.verificationAlgorithm = verificationAlgorithm;
    builder.verificationExcludes.addAll(verificationExcludes);
    builder.threads = threads;
    return builder;
  }

  /** The same options, with these values for a profile and a strictness that were never set. */
  public Options withDefaults(Profile profile, boolean strict) {
    return toBuilder()
        .profile(Objects.requireNonNullElse(this.profile, profile))
        .strict(Objects.requireNonNullElse(this.strict, strict))
        .build();
  }

  /** The same, and this value for the lints if they were never turned on or off. */
  public Options withDefaults(Profile profile, boolean strict, boolean lint) {
    return withDefaults(profile, strict).toBuilder()
        .lint(Objects.requireNonNullElse(this.lint, lint))
        .build();
  }

  public Profile profile() {
    return profile == null ? Profile.INDEX : profile;
  }

  public boolean strict() {
    return strict != null && strict;
  }

  /** Whether {@code kpar-check.toml} and {@code ignore} comments are heeded. */
  public boolean readsSettings() {
    return readsSettings;
  }

  /** Rule ids, groups and constraint names. */
  public List<String> ignored() {
    return ignored;
  }

  /** The most findings to keep for an archive; 0 keeps all. */
  public int maxFindings() {
    return maxFindings;
  }

  public List<Path> libraries() {
    return libraries;
  }

  public List<String> publishers() {
    return publishers;
  }

  /** The first of {@link #indexes}, which is asked about the publisher and the version. */
  public @Nullable String index() {
    return indexes.isEmpty() ? null : indexes.get(0);
  }

  /** Each index's URL, URL template or folder. Without one, no network is used. */
  public List<String> indexes() {
    return indexes;
  }

  /** Whether the lints run. */
  public boolean lint() {
    return lint != null && lint;
  }

  /** The release to compare with: an archive, a folder, {@code git:REV} or {@code index}. */
  public @Nullable String against() {
    return against;
  }

  public @Nullable String verificationCode() {
    return verificationCode;
  }

  /** The Java name of the verification code's hash, such as {@code SHA-1}. */
  public String verificationAlgorithm() {
    return verificationAlgorithm;
  }

  public List<String> verificationExcludes() {
    return verificationExcludes;
  }

  /** How many archives, and files of each, are worked on at once. */
  public int threads() {
    return threads;
  }

  /** Starts from the defaults of the command line with {@code --isolated}. */
  public static final class Builder {
    private @Nullable Profile profile;
    private @Nullable Boolean strict;
    private boolean readsSettings;
    private final List<String> ignored = new ArrayList<>();
    private int maxFindings = DEFAULT_MAX_FINDINGS;
    private final List<Path> libraries = new ArrayList<>();
    private final List<String> publishers = new ArrayList<>();
    private final List<String> indexes = new ArrayList<>();
    private @Nullable Boolean lint;
    private @Nullable String against;
    private @Nullable String verificationCode;
    private String verificationAlgorithm = "SHA-1";
    private final List<String> verificationExcludes = new ArrayList<>();
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    public Builder profile(Profile profile) {
      this.profile = profile;
      return this;
    }

    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /** Heeds {@code kpar-check.toml} and {@code ignore} comments. Options win over settings. */
    public Builder readSettings(boolean readSettings) {
      this.readsSettings = readSettings;
      return this;
    }

    /** Drops a rule, a group of rules or a constraint. */
    public Builder ignore(String name) {
      if (!ignored.contains(name)) {
        ignored.add(name);
      }
      return this;
    }

    public Builder maxFindings(int maxFindings) {
      if (maxFindings < 0) {
        throw new IllegalArgumentException("the number of findings cannot be negative");
      }
      this.maxFindings = maxFindings;
      return this;
    }

    /** Adds a dependency: an archive, a project folder, a folder of either, or loose models. */
    public Builder library(Path library) {
      libraries.add(library);
      return this;
    }

    /** Adds a namespace that the user may publish to. */
    public Builder publisher(String publisher) {
      publishers.add(publisher);
      return this;
    }

    /** Makes this the only index, or with null leaves none. */
    public Builder index(@Nullable String index) {
      indexes.clear();
      return index == null ? this : addIndex(index);
    }

    /** Adds an index after those already given. */
    public Builder addIndex(String index) {
      if (!indexes.contains(index)) {
        indexes.add(index);
      }
      return this;
    }

    public Builder lint(boolean lint) {
      this.lint = lint;
      return this;
    }

    public Builder against(@Nullable String against) {
      this.against = against;
      return this;
    }

    /** The package verification code to expect, in hex. */
    public Builder verificationCode(@Nullable String verificationCode) {
      if (verificationCode != null && !verificationCode.matches("[0-9a-fA-F]+")) {
        throw new IllegalArgumentException("`" + verificationCode + "` is not a code in hex");
      }
      this.verificationCode = verificationCode;
      return this;
    }

    /** One of {@link #VERIFICATION_ALGORITHMS}, in any case, with or without its hyphen. */
    public Builder verificationAlgorithm(String name) {
      for (String known : VERIFICATION_ALGORITHMS) {
        if (known.replace("-", "").equalsIgnoreCase(name.replace("-", "").replace("_", ""))) {
          verificationAlgorithm = known;
          return this;
        }
      }
      throw new IllegalArgumentException(
          "`" + name + "` is none of the hashes " + String.join(", ", VERIFICATION_ALGORITHMS));
    }

    /** Leaves an entry out of the package verification code. */
    public Builder verificationExclude(String file) {
      verificationExcludes.add(file);
      return this;
    }

    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("the number of threads must be at least 1");
      }
      this.threads = threads;
      return this;
    }

    public Options build() {
      return new Options(this);
    }
  }
}
