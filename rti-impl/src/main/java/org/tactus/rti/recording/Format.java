package org.tactus.rti.recording;

import java.util.zip.CRC32;

/**
 * The frame of a recording file: {@link #MAGIC}, a 16-bit version, then for each event a 32-bit
 * length, the event's bytes and their CRC-32. Numbers are big-endian.
 */
final class Format {
  static final String MAGIC = "TACTUS RECORDING";
  static final int VERSION = 1;

  static final int START = 1;
  static final int MODEL = 2;
  static final int DISCOVERY = 3;
  static final int UPDATE = 4;
  static final int INTERACTION = 5;
  static final int DELETION = 6;
  static final int RETRACTION = 7;
  static final int ANNOUNCEMENT = 8;
  static final int SYNCHRONIZATION = 9;
  static final int END = 10;

  /** A name is written once and then referred to by number, until the file has this many. */
  static final int NUMBERED_NAMES = 0xFFFF;

  private Format() {}

  static int checksum(byte[] frame) {
    CRC32 crc = new CRC32();
    crc.update(frame);
    return (int) crc.getValue();
  }
}
