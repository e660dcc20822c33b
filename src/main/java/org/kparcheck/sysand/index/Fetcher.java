package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;

/** HTTP GET, bounded in size and time. It follows redirects itself, to decide on credentials. */
final class Fetcher {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_ATTEMPTS = 50;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final long MIN_BYTES_PER_TIMEOUT = 5 * Limits.MIB;

  /** The media type makes GitHub's contents API answer with the file itself. */
  private static final String ACCEPT = "application/vnd.github.raw, */*";

  private record Request(Address address, @Nullable String authorization) {}

  private record Reply(Request request, int status, @Nullable String location, byte[] body) {
    boolean isNotFound() {
      return status == HttpURLConnection.HTTP_NOT_FOUND;
    }
  }

  private final Credentials credentials;
  private final Proxies proxies;
  private final Certificates certificates;
  private final Duration timeout;

  Fetcher(Map<String, String> environment) {
    this(environment, TIMEOUT);
  }

  /**
   * The time-out is the longest silence. A reply may take twice that, and longer if it is large.
   */
  Fetcher(Map<String, String> environment, Duration timeout) {
    this.credentials = new Credentials(environment);
    this.proxies = new Proxies(environment);
    this.certificates = new Certificates(environment);
    this.timeout = timeout;
  }

  /** Names the origin that the user chose, the only one to which a wildcard sends credentials. */
  void trust(Address index, Credentials.Rank rank) {
    credentials.trust(index, rank);
  }

  String redact(String message) {
    return credentials.redact(message);
  }

  /**
   * The body, or null for a 404. As the client does, it offers credentials only once the server has
   * refused, and then each that matches in turn.
   */
  byte @Nullable [] get(Address start, long limit) throws IOException {
    Set<Request> known = new HashSet<>();
    Deque<Request> pending = new ArrayDeque<>(List.of(new Request(start, null)));
    Reply refusal = null;
    for (int attempts = 0; attempts < MAX_ATTEMPTS && !pending.isEmpty(); attempts++) {
      List<Reply> replies = follow(pending.remove(), limit);
      Reply last = replies.get(replies.size() - 1);
      if (last.status() / 100 == 2) {
        return last.body();
      } else if (last.status() / 100 != 4 || last.status() == TOO_MANY_REQUESTS) {
        throw failure(last);
      }
      // A 404 to one credential is not undone by the refusal of the next.
      if (refusal == null || !refusal.isNotFound() || refusal.request().authorization() == null) {
        refusal = last;
      }
      for (Reply reply : replies) {
        Address address = reply.request().address();
        for (String authorization : credentials.authorizations(address)) {
          Request request = new Request(address, authorization);
          if (known.add(request)) {
            pending.add(request);
          }
        }
      }
    }
    if (Objects.requireNonNull(refusal).isNotFound()) {
      return null;
    }
    throw failure(refusal);
  }

  /** The replies along a chain of redirects. Credentials are dropped when it leaves the origin. */
  private List<Reply> follow(Request first, long limit) throws IOException {
    List<Reply> replies = new ArrayList<>();
    Request request = first;
    while (replies.size() <= MAX_REDIRECTS) {
      Reply reply = exchange(request, limit);
      replies.add(reply);
      String location = reply.location();
      if (reply.status() / 100 != 3 || location == null) {
        return replies;
      }
      // Java gives a header's bytes as Latin-1.
      Address next = request.address().resolve(new String(location.getBytes(ISO_8859_1), UTF_8));
      if (next == null) {
        throw new IOException(request.address() + " redirects to something that is no HTTP URL");
      }
      boolean sameOrigin = next.origin().equals(request.address().origin());
      request = new Request(next, sameOrigin ? request.authorization() : null);
    }
    throw new IOException(first.address() + " redirects more than " + MAX_REDIRECTS + " times");
  }

  private static IOException failure(Reply reply) {
    int status = reply.status();
    String advice = "";
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED
        || status == HttpURLConnection.HTTP_FORBIDDEN) {
      advice =
          reply.request().authorization() != null
              ? "; it refused the credentials from SYSAND_CRED_*"
              : "; set SYSAND_CRED_X to its URL pattern and SYSAND_CRED_X_BEARER_TOKEN to a token";
    } else if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
      advice = "; the proxy wants a valid user and password, as in http://USER:PASSWORD@HOST:PORT";
    }
    String answer = status < 0 ? " did not answer in HTTP" : " answered HTTP " + status;
    return new IOException(reply.request().address() + answer + advice);
  }

  /** Runs on its own thread, since a server that drips bytes never trips a socket's time-out. */
  private Reply exchange(Request request, long limit) throws IOException {
    Address address = request.address();
    HttpURLConnection connection = proxies.open(address);
    if (connection instanceof HttpsURLConnection secure) {
      certificates.configure(secure);
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    connection.setRequestProperty("User-Agent", "kpar-check");
    connection.setRequestProperty("Accept", ACCEPT);
    if (request.authorization() != null) {
      connection.setRequestProperty("Authorization", request.authorization());
    }
    FutureTask<Reply> task = new FutureTask<>(() -> receive(request, connection, limit));
    Thread thread = new Thread(task, "index request");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(
          timeout.toMillis() * (2 + limit / MIN_BYTES_PER_TIMEOUT), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw new IOException(address + ": " + describe(e.getCause()), e);
    } catch (TimeoutException e) {
      throw new IOException(address + ": timed out", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(address + ": interrupted", e);
    }
  }

  private static Reply receive(Request request, HttpURLConnection connection, long limit)
      throws IOException {
    int status = connection.getResponseCode();
    if (status / 100 != 2) {
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      return new Reply(request, status, location, new byte[0]);
    }
    try (InputStream in = connection.getInputStream()) {
      byte[] body = in.readNBytes((int) limit + 1);
      if (body.length > limit) {
        connection.disconnect();
        throw new IOException("the reply is over the size limit of " + limit + " bytes");
      } else if (body.length < connection.getContentLengthLong()) {
        throw new IOException("the reply was cut short");
      }
      return new Reply(request, status, null, body);
    }
  }

  private String describe(@Nullable Throwable cause) {
    if (cause instanceof SocketTimeoutException) {
      return "timed out";
    } else if (cause instanceof UnknownHostException) {
      return "unknown host";
    } else if (cause instanceof SSLHandshakeException) {
      return "the TLS handshake failed (" + cause.getMessage() + "); " + certificates.advice();
    }
    return cause == null || cause.getMessage() == null ? "no connection" : cause.getMessage();
  }
}
