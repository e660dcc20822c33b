import java.io.FileInputStream;
import java.security.MessageDigest;
import java.util.zip.ZipInputStream;

/** The least that any check must do, done with the JDK's own classes on one thread. */
public final class InflateAndHash {
  public static void main(String[] args) throws Exception {
    MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
    for (String path : args) {
      try (ZipInputStream zip = new ZipInputStream(new FileInputStream(path))) {
        while (zip.getNextEntry() != null) {
          sha256.digest(zip.readAllBytes());
        }
      }
    }
  }
}
