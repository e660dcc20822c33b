package org.kparcheck.archive;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Records of a central directory as a ZIP file of their own, for {@code ZipFile} to read.
 *
 * <p>Given the real file, that class gives up at faults that the rules must name and then look
 * past: stray bytes around the directory, a comment that looks like an end record, an entry that
 * points beyond the data. So the records lie as late as they can, before a plain end record.
 */
final class DirectoryChannel implements SeekableByteChannel {
  private static final long END_RECORD_AT = ZipHeader.IN_ZIP64 - 1;

  private final ByteBuffer directory;
  private final ByteBuffer endRecord;
  private final long start;
  private long position;

  DirectoryChannel(ByteBuffer directory) {
    this.directory = directory;
    start = END_RECORD_AT - directory.limit();
    endRecord = ByteBuffer.allocate(EndRecord.SIZE).order(ByteOrder.LITTLE_ENDIAN);
    endRecord.putInt(0, EndRecord.SIGNATURE).putInt(12, directory.limit()).putInt(16, (int) start);
  }

  @Override
  public int read(ByteBuffer target) {
    if (position < start || position >= size()) {
      return -1;
    }
    boolean inDirectory = position < END_RECORD_AT;
    ByteBuffer source = inDirectory ? directory : endRecord;
    int at = (int) (position - (inDirectory ? start : END_RECORD_AT));
    int count = Math.min(target.remaining(), source.limit() - at);
    target.put(source.slice(at, count));
    position += count;
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return END_RECORD_AT + EndRecord.SIZE;
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}
}
