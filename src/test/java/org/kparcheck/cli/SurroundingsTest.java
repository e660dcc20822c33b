package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;

/** What only a process of its own shows: its current folder, its sockets, the files it leaves. */
class SurroundingsTest {
  @TempDir Path temp;

  private final List<String> javaOptions = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
  private String printed;

  private int run(Path folder, String... arguments) throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(javaOptions);
    command.add(Main.class.getName());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
    builder.environment().put("CLASSPATH", classPath);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor();
  }

  @Test
  void withoutAPathItChecksTheEnclosingProject() throws Exception {
    Path project = Kpar.good().project("version", quoted("1")).unpackTo(temp.resolve("kettles"));
    assertEquals(1, run(project.resolve("LICENSES")));
    assertTrue(printed.replace('\\', '/').contains("--> ../.project.json:4:14"), printed);
    assertEquals(1, run(temp));
    assertTrue(printed.replace('\\', '/').contains("--> kettles/.project.json:4:14"), printed);
    assertEquals(2, run(Files.createDirectory(temp.resolve("empty"))));
    assertTrue(printed.contains("nothing to check"), printed);
  }

  @Test
  void namesOutsideAsciiAreFoundInAnAsciiLocale() throws Exception {
    Kpar.good().source("thé.sysml", "").without("thé.sysml").unpackTo(temp);
    Files.writeString(Path.of(URI.create(temp.toUri() + "th%C3%A9.sysml")), "");
    assertEquals(0, run(temp, "--strict"), printed);
  }

  /** Every connection that Java makes is led to a listener here, which counts it and hangs up. */
  @Test
  void onlyTheIndexOptionOpensASocket() throws Exception {
    Kpar.good()
        .project("usage", "[{\"resource\": \"pkg:sysand/example-works/lids\"}]")
        .writeTo(temp.resolve("a.kpar"));
    Kpar.good().project("license", quoted("Apache 2.0")).writeTo(temp.resolve("b.kpar"));
    AtomicInteger connections = new AtomicInteger();
    CompletableFuture<Void> listening;
    try (ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      listening = CompletableFuture.runAsync(() -> count(listener, connections));
      for (String proxy : List.of("socksProxy", "http.proxy", "https.proxy")) {
        javaOptions.add("-D" + proxy + "Host=127.0.0.1");
        javaOptions.add("-D" + proxy + "Port=" + listener.getLocalPort());
      }
      javaOptions.add("-Dhttp.nonProxyHosts=");
      assertEquals(
          0, run(temp, "--sbom", "a.spdx.json", "--publisher", "example-works", "a.kpar"), printed);
      assertEquals(1, run(temp, "b.kpar"), printed);
      assertEquals(0, connections.get());
      try (FakeIndex index = new FakeIndex()) {
        assertEquals(2, run(temp, "--index", index.url(), "a.kpar"), printed);
      }
      assertTrue(connections.get() > 0, "the listener must see a connection that is made");
    }
    listening.join();
    assertTrue(Files.readString(temp.resolve("a.spdx.json")).contains("SPDX-2.3"));
  }

  private static void count(ServerSocket listener, AtomicInteger connections) {
    while (!listener.isClosed()) {
      try (Socket unused = listener.accept()) {
        connections.incrementAndGet();
      } catch (IOException closed) {
        return;
      }
    }
  }

  @Test
  void sbomIsWholeOrNoneAndNeverReplacesAnInput() throws Exception {
    Path project = Kpar.good().unpackTo(temp.resolve("kettles"));
    assertEquals(2, run(project, "--sbom", Kpar.SOURCE));
    assertEquals(Kpar.MODEL, Files.readString(project.resolve(Kpar.SOURCE)));

    Files.writeString(temp.resolve("a.kpar"), "no archive");
    Path earlier = Files.writeString(temp.resolve("a.spdx.json"), "earlier");
    assertEquals(1, run(temp, "--sbom", "a.spdx.json", "a.kpar"));
    assertTrue(printed.contains("no SBOM was written"), printed);
    assertEquals(2, run(temp, "--sbom", "a.spdx.json", "a.kpar", "kettles"));
    assertEquals("earlier", Files.readString(earlier));
  }
}
