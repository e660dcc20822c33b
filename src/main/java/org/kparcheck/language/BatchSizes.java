package org.kparcheck.language;

/**
 * How finely a {@link ModelCheck} divides its work. Tests use tiny sizes.
 *
 * @param sectionBytes a larger file is split into sections of about this size
 * @param batchBytes the least text that pays for reading the library into a model of its own
 * @param roundSteps the work after which a batch's model forgets what it derived
 * @param roundStepsPerByte a costlier round goes on, since the next might have to repeat its work
 */
record BatchSizes(int sectionBytes, int batchBytes, long roundSteps, long roundStepsPerByte) {
  static final BatchSizes DEFAULT = new BatchSizes(64 << 10, 1536 << 10, 500_000, 5);

  /** The same batches of whole files, each checked in one round. */
  BatchSizes undivided() {
    return new BatchSizes(Integer.MAX_VALUE, batchBytes, Long.MAX_VALUE, 0);
  }
}
