/**
 * The standalone jar as one module, so that jlink can put it inside the runtime. Only there can the
 * start-up cache be made at build time: one for a class path is tied to its jars' paths and times.
 */
module org.kparcheck {
  requires java.logging;
  requires java.management;
  requires java.xml;
  // Code pages beyond the Western ones, and the elliptic curves of TLS.
  requires jdk.charsets;
  requires jdk.crypto.ec;

  uses org.slf4j.spi.SLF4JServiceProvider;

  provides org.slf4j.spi.SLF4JServiceProvider with
      org.slf4j.simple.SimpleServiceProvider;
}
