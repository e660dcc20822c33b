package org.kparcheck.sysand.index;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;

/** HTTP GET, bounded in size and time. It follows redirects itself, to decide on credentials. */
final class Fetcher {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int MOST_REDIRECTS = 10;
  private static final long SLOWEST_STEP = 5 * Limits.MIB;

  private record Reply(int status, @Nullable String location, byte[] body) {}

  private final Credentials credentials;
  private final Proxies proxies;
  private final Duration patience;

  Fetcher(Map<String, String> environment) {
    this(environment, PATIENCE);
  }

  /** Patience is the longest silence. A reply may take twice that, and longer if it is large. */
  Fetcher(Map<String, String> environment, Duration patience) {
    this.credentials = new Credentials(environment);
    this.proxies = new Proxies(environment);
    this.patience = patience;
  }

  /** Names the origin that the user chose, the only one to which a wildcard sends credentials. */
  void trust(URI index) {
    credentials.trust(index);
  }

  String redact(String message) {
    return credentials.redact(message);
  }

  static boolean isPlainHttp(URI uri) {
    return ("http".equalsIgnoreCase(uri.getScheme()) || isSecure(uri))
        && uri.getHost() != null
        && uri.getPort() <= 0xFFFF
        && uri.getRawUserInfo() == null;
  }

  static boolean isSecure(URI uri) {
    return "https".equalsIgnoreCase(uri.getScheme());
  }

  /** Scheme, host and port, in lower case and without a default port. */
  static String origin(URI uri) {
    boolean usual = uri.getPort() < 0 || uri.getPort() == (isSecure(uri) ? 443 : 80);
    String origin = uri.getScheme() + "://" + uri.getHost() + (usual ? "" : ":" + uri.getPort());
    return origin.toLowerCase(Locale.ROOT);
  }

  /** A URL for a message, without its query, which may hold a token. */
  static String shown(URI uri) {
    return origin(uri) + uri.getRawPath();
  }

  /** The body, or null for a 404. */
  byte @Nullable [] get(URI start, long limit) throws IOException {
    URI uri = start;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Reply reply = exchange(uri, null, limit);
      // As the client does, offer credentials only once the server has refused.
      String authorization = credentials.authorization(uri);
      if (authorization != null && reply.status() / 100 == 4 && reply.status() != 429) {
        reply = exchange(uri, authorization, limit);
      }
      String location = reply.location();
      if (reply.status() == HttpURLConnection.HTTP_OK) {
        return reply.body();
      } else if (reply.status() == HttpURLConnection.HTTP_NOT_FOUND) {
        return null;
      } else if (reply.status() / 100 != 3 || location == null) {
        throw refusal(uri, reply.status(), authorization != null);
      }
      uri = redirected(uri, location);
    }
    throw new IOException(shown(start) + " redirects more than " + MOST_REDIRECTS + " times");
  }

  private static IOException refusal(URI uri, int status, boolean authorized) {
    String advice = "";
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED
        || status == HttpURLConnection.HTTP_FORBIDDEN) {
      advice =
          authorized
              ? "; it refused the credentials from SYSAND_CRED_*"
              : "; set SYSAND_CRED_X to its URL pattern and SYSAND_CRED_X_BEARER_TOKEN to a token";
    }
    String answer = status < 0 ? " did not answer in HTTP" : " answered HTTP " + status;
    return new IOException(shown(uri) + answer + advice);
  }

  private static URI redirected(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(new URI(location));
      if (!isPlainHttp(to) || (isSecure(from) && !isSecure(to))) {
        throw new URISyntaxException("", "unsafe target");
      }
      return to;
    } catch (URISyntaxException e) {
      throw new IOException(shown(from) + " redirects to a malformed or less secure address", e);
    }
  }

  /** Runs on its own thread, since a server that drips bytes never trips a socket's time-out. */
  private Reply exchange(URI uri, @Nullable String authorization, long limit) throws IOException {
    HttpURLConnection connection = proxies.open(uri);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) patience.toMillis());
    connection.setReadTimeout((int) patience.toMillis());
    connection.setRequestProperty("User-Agent", "kpar-check");
    connection.setRequestProperty("Accept", "*/*");
    if (authorization != null) {
      connection.setRequestProperty("Authorization", authorization);
    }
    FutureTask<Reply> task = new FutureTask<>(() -> receive(connection, limit));
    Thread thread = new Thread(task, "index request");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(patience.toMillis() * (2 + limit / SLOWEST_STEP), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw new IOException(shown(uri) + ": " + describe(e.getCause()), e);
    } catch (TimeoutException e) {
      throw new IOException(shown(uri) + ": timed out", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(shown(uri) + ": interrupted", e);
    }
  }

  private static Reply receive(HttpURLConnection connection, long limit) throws IOException {
    int status = connection.getResponseCode();
    if (status != HttpURLConnection.HTTP_OK) {
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      return new Reply(status, location, new byte[0]);
    }
    try (InputStream in = connection.getInputStream()) {
      byte[] body = in.readNBytes((int) limit + 1);
      if (body.length > limit) {
        connection.disconnect();
        throw new IOException("the reply is over the size limit of " + limit + " bytes");
      } else if (body.length < connection.getContentLengthLong()) {
        throw new IOException("the reply was cut short");
      }
      return new Reply(status, null, body);
    }
  }

  private static String describe(@Nullable Throwable cause) {
    if (cause instanceof SocketTimeoutException) {
      return "timed out";
    } else if (cause instanceof UnknownHostException) {
      return "unknown host";
    }
    return cause == null || cause.getMessage() == null ? "no connection" : cause.getMessage();
  }
}
