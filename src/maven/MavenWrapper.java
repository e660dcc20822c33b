import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs an installed Maven 3.8 or later, else a pinned one that it downloads once and verifies.
 * {@code MVNW_URL} names a mirror of the download, and {@code MVNW_SHA512} is for a file other than
 * the pinned one. This is Java 11 source, so that a JDK that is too old gets to say so.
 */
final class MavenWrapper {
  private static final String VERSION = "3.9.16";
  private static final String NAME = "apache-maven-" + VERSION;
  private static final String URL =
      "https://archive.apache.org/dist/maven/maven-3/"
          + VERSION
          + "/binaries/"
          + NAME
          + "-bin.tar.gz";
  private static final String SHA512 =
      "831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0caf"
          + "b8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6";

  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String MVN = WINDOWS ? "mvn.cmd" : "mvn";
  private static final Pattern RECENT = Pattern.compile("Apache Maven (3\\.([89]|\\d\\d)|[4-9])");

  public static void main(String[] args) throws InterruptedException, NoSuchAlgorithmException {
    try {
      if (Runtime.version().feature() < 17) {
        throw new IOException("needs a JDK 17 or later, but this is " + Runtime.version());
      }
      Optional<Proxy> proxy = Proxy.fromEnvironment();
      proxy.ifPresent(Proxy::useForDownloads);
      ProcessBuilder maven = new ProcessBuilder(isInstalled() ? MVN : downloaded()).inheritIO();
      if (proxy.isPresent() && !hasOwnSettings(args)) {
        proxy.get().passTo(maven);
      }
      maven.command().addAll(List.of(args));
      Process process = maven.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      System.exit(process.waitFor());
    } catch (IOException e) {
      System.err.println("mvnw: " + e.getMessage());
      System.exit(1);
    }
  }

  private static Optional<String> variable(String... names) {
    return Stream.of(names).map(System::getenv).filter(v -> v != null && !v.isEmpty()).findFirst();
  }

  private static boolean isInstalled() {
    try {
      Process process =
          new ProcessBuilder(MVN, "--batch-mode", "--version").redirectErrorStream(true).start();
      return RECENT.matcher(new String(process.getInputStream().readAllBytes(), UTF_8)).find();
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean hasOwnSettings(String[] args) {
    return Files.exists(Path.of(System.getProperty("user.home"), ".m2", "settings.xml"))
        || Stream.of(args).anyMatch(arg -> arg.equals("-s") || arg.startsWith("--settings"));
  }

  private static String downloaded()
      throws IOException, InterruptedException, NoSuchAlgorithmException {
    String home = variable("HOME").orElse(System.getProperty("user.home"));
    String caches = variable(WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME").orElse(home + "/.cache");
    Path maven = Path.of(caches, "kpar-check", "maven", NAME);
    if (!Files.isDirectory(maven)) {
      Path draft = Files.createTempDirectory(Files.createDirectories(maven.getParent()), "draft.");
      try {
        unpack(Files.write(draft.resolve("maven.tar.gz"), download()));
        // Another run may have been quicker, which does as well.
        if (!draft.resolve(NAME).toFile().renameTo(maven.toFile()) && !Files.isDirectory(maven)) {
          throw new IOException("cannot move the download to " + maven);
        }
      } finally {
        try (Stream<Path> files = Files.walk(draft)) {
          files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    }
    return maven.resolve("bin").resolve(MVN).toString();
  }

  private static byte[] download() throws IOException, NoSuchAlgorithmException {
    String url = variable("MVNW_URL").orElse(URL);
    System.err.println("mvnw: downloading " + url);
    URLConnection connection = URI.create(url).toURL().openConnection();
    connection.setConnectTimeout(30_000);
    connection.setReadTimeout(60_000);
    byte[] bytes;
    try (InputStream in = connection.getInputStream()) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw new IOException(
          "could not download Maven (" + e + "); put Maven 3.8 or later on PATH", e);
    }
    byte[] hash = MessageDigest.getInstance("SHA-512").digest(bytes);
    String actual = String.format("%0128x", new BigInteger(1, hash));
    String expected = variable("MVNW_SHA512").orElse(SHA512);
    if (!actual.equalsIgnoreCase(expected)) {
      throw new IOException("the download's SHA-512 is " + actual + ", not " + expected);
    }
    return bytes;
  }

  private static void unpack(Path archive) throws IOException, InterruptedException {
    ProcessBuilder tar = new ProcessBuilder("tar", "-xzf", archive.getFileName().toString());
    if (tar.directory(archive.getParent().toFile()).inheritIO().start().waitFor() != 0) {
      throw new IOException("tar could not unpack " + archive);
    }
  }

  /** The proxy that {@code https_proxy} names, which neither Java nor Maven reads by itself. */
  private static final class Proxy {
    private static final Pattern ADDRESS =
        Pattern.compile("(?:\\w+://)?(?:([^:]*)(?::(.*))?@)?(\\[.*]|[^:/@]+)(?::(\\d+))?/?");

    private final String user;
    private final String password;
    private final String host;
    private final String port;
    private final String exceptions;

    private Proxy(Matcher address) {
      user = decode(Optional.ofNullable(address.group(1)).orElse(""));
      password = decode(Optional.ofNullable(address.group(2)).orElse(""));
      host = address.group(3);
      port = Optional.ofNullable(address.group(4)).orElse("80");
      exceptions =
          Stream.of(variable("no_proxy", "NO_PROXY").orElse("").split("[,\\s]+"))
              .filter(name -> !name.isEmpty())
              .map(name -> name.replaceFirst("^\\*?\\.", ""))
              .map(name -> name + "|*." + name)
              .collect(Collectors.joining("|"));
    }

    static Optional<Proxy> fromEnvironment() throws IOException {
      Optional<Matcher> address = variable("https_proxy", "HTTPS_PROXY").map(ADDRESS::matcher);
      if (address.isPresent() && !address.get().matches()) {
        throw new IOException("https_proxy is not of the form http://[USER:PASSWORD@]HOST:PORT");
      }
      return address.map(Proxy::new);
    }

    /** Decodes percent escapes. A plus stays, and so does a percent sign that starts none. */
    private static String decode(String text) {
      return URLDecoder.decode(
          text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    void useForDownloads() {
      System.setProperty("https.proxyHost", host);
      System.setProperty("https.proxyPort", port);
      System.setProperty("http.nonProxyHosts", exceptions);
      // By default Java refuses to send a password for a tunnel.
      System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
      Authenticator.setDefault(
          new Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY && !user.isEmpty()
                  ? new PasswordAuthentication(user, password.toCharArray())
                  : null;
            }
          });
    }

    /** The settings file only names variables, so the password is never on the disk. */
    void passTo(ProcessBuilder maven) throws IOException {
      Map<String, String> fields = new HashMap<>(Map.of("host", host, "nonProxyHosts", exceptions));
      if (!user.isEmpty()) {
        fields.putAll(Map.of("username", user, "password", password));
      }
      StringBuilder xml = new StringBuilder("<settings><proxies><proxy><port>" + port + "</port>");
      fields.forEach(
          (field, value) -> {
            String name = "MVNW_PROXY_" + field.toUpperCase(Locale.ROOT);
            maven.environment().put(name, value);
            xml.append(String.format("<%s>${env.%s}</%s>", field, name, field));
          });
      Path settings = Files.createTempFile("mvnw-", ".xml");
      settings.toFile().deleteOnExit();
      Files.writeString(settings, xml.append("</proxy></proxies></settings>"));
      maven.command().addAll(List.of("--settings", settings.toString()));
    }
  }
}
