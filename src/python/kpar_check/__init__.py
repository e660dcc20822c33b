"""kpar-check is a Java program. This package holds it, with its runtime, and starts it."""
