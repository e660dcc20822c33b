/** The unit of the benchmark: a JVM that does nothing. */
public final class Empty {
  public static void main(String[] args) {}
}
