package org.pcenter.io.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Reads the dBASE table that holds a shapefile's attributes, a record at a time. */
final class DbaseReader {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int END_OF_FIELDS = 0x0d;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final DataInputStream in;
  private final Charset charset;
  private final List<Field> fields = new ArrayList<>();
  private final long recordCount;
  private final byte[] record;

  private record Field(String name, boolean numeric, int offset, int length) {}

  /** Reads the header. Without a charset, text is UTF-8 where it can be, or else Windows-1252. */
  DbaseReader(InputStream stream, Charset charset) throws IOException {
    in = new DataInputStream(new BufferedInputStream(stream));
    this.charset = charset;
    ByteBuffer start = ByteBuffer.wrap(bytes(DESCRIPTOR_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    recordCount = Integer.toUnsignedLong(start.getInt(4));
    byte[] descriptors =
        bytes(Math.max(0, Short.toUnsignedInt(start.getShort(8)) - DESCRIPTOR_BYTES));
    record = new byte[Short.toUnsignedInt(start.getShort(10))];
    int offset = 1;
    for (int at = 0;
        at + DESCRIPTOR_BYTES <= descriptors.length && descriptors[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      int length = Byte.toUnsignedInt(descriptors[at + 16]);
      fields.add(
          new Field(
              decode(descriptors, at, 11),
              descriptors[at + 11] == 'N' || descriptors[at + 11] == 'F',
              offset,
              length));
      offset += length;
    }
    if (offset > record.length) {
      throw new IOException("the fields of its .dbf file do not fit the records");
    }
  }

  List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  long recordCount() {
    return recordCount;
  }

  /** Fills the arrays from a position on, and returns false if the record is marked as deleted. */
  boolean next(String[] texts, double[] numbers, int from) throws IOException {
    in.readFully(record);
    for (int k = 0; k < fields.size(); k++) {
      Field field = fields.get(k);
      String text = decode(record, field.offset(), field.length());
      if (field.numeric() && text.matches("-?\\d*\\.?\\d+([eE][-+]?\\d{1,2})?")) {
        numbers[from + k] = Double.parseDouble(text);
        text = new BigDecimal(text).stripTrailingZeros().toPlainString();
      }
      // A number field full of stars is empty.
      texts[from + k] = field.numeric() && text.startsWith("*") ? null : text;
    }
    return record[0] != '*';
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }

  private String decode(byte[] bytes, int offset, int most) {
    int length = 0;
    while (length < most && bytes[offset + length] != 0) {
      length++;
    }
    String text = new String(bytes, offset, length, charset == null ? UTF_8 : charset);
    return (charset == null && text.indexOf('\ufffd') >= 0
            ? new String(bytes, offset, length, WINDOWS)
            : text)
        .strip();
  }
}
