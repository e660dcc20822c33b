package org.kparcheck.sysand.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Trusts the authorities in {@code SSL_CERT_FILE} and {@code SSL_CERT_DIR}, beside Java's own. */
final class Certificates {
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----");
  private static final int DNS_NAME = 2;

  private final String file;
  private final String folders;
  private @Nullable SSLSocketFactory sockets;

  Certificates(Map<String, String> environment) {
    file = environment.getOrDefault("SSL_CERT_FILE", "");
    folders = environment.getOrDefault("SSL_CERT_DIR", "");
  }

  void configure(HttpsURLConnection connection) throws IOException {
    if (connection.getURL().getHost().contains("_")) {
      connection.setHostnameVerifier(Certificates::isIssuedTo);
    }
    if (file.isEmpty() && folders.isEmpty()) {
      return;
    }
    if (sockets == null) {
      try {
        sockets = trusting(authorities());
      } catch (GeneralSecurityException e) {
        throw new IOException("cannot set up TLS: " + e.getMessage(), e);
      }
    }
    connection.setSSLSocketFactory(sockets);
  }

  /** Java refuses to compare a host name that has an underscore. It still checks the chain. */
  private static boolean isIssuedTo(String host, SSLSession session) {
    try {
      Collection<List<?>> names =
          ((X509Certificate) session.getPeerCertificates()[0]).getSubjectAlternativeNames();
      String wildcard =
          host.matches("[^.]+(\\.[^.]+){2,}") ? host.replaceFirst("[^.]+", "*") : host;
      return names != null
          && names.stream()
              .filter(name -> name.get(0).equals(DNS_NAME))
              .map(name -> String.valueOf(name.get(1)))
              .anyMatch(name -> name.equalsIgnoreCase(host) || name.equalsIgnoreCase(wildcard));
    } catch (SSLPeerUnverifiedException | CertificateParsingException e) {
      return false;
    }
  }

  /** A file that cannot be read is passed over, since the index may not need it. */
  private List<Certificate> authorities() throws GeneralSecurityException {
    List<File> files = new ArrayList<>(List.of(new File(file)));
    for (String folder : folders.split(File.pathSeparator, -1)) {
      File[] children = new File(folder).listFiles();
      files.addAll(children == null ? List.of() : List.of(children));
    }
    List<Certificate> authorities = new ArrayList<>();
    CertificateFactory factory = CertificateFactory.getInstance("X.509");
    for (File pem : files) {
      for (Matcher block = PEM.matcher(textOf(pem)); block.find(); ) {
        try {
          byte[] bytes = block.group().getBytes(ISO_8859_1);
          authorities.add(factory.generateCertificate(new ByteArrayInputStream(bytes)));
        } catch (GeneralSecurityException e) {
          // A system's bundle may hold an old certificate that Java cannot parse.
        }
      }
    }
    return authorities;
  }

  private static String textOf(File pem) {
    try {
      return pem.isFile() ? Files.readString(pem.toPath(), ISO_8859_1) : "";
    } catch (IOException e) {
      return "";
    }
  }

  /** What to tell a user whose handshake failed. */
  String advice() {
    return file.isEmpty() || PEM.matcher(textOf(new File(file))).find()
        ? "for a private certificate authority, name its PEM file in SSL_CERT_FILE"
        : "SSL_CERT_FILE names no readable file of PEM certificates";
  }

  private static SSLSocketFactory trusting(List<Certificate> authorities)
      throws GeneralSecurityException, IOException {
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init((KeyStore) null);
    List<Certificate> all = new ArrayList<>(authorities);
    all.addAll(List.of(((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()));
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    for (int i = 0; i < all.size(); i++) {
      store.setCertificateEntry(Integer.toString(i), all.get(i));
    }
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context.getSocketFactory();
  }
}
