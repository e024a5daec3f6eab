package org.pcenter.io.internal.shapefile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.table.Limits;

/** The dBASE table that holds a shapefile's attributes, read a record at a time. */
final class DbaseTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int END_OF_FIELDS = 0x0d;
  private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?");

  private final Content file;
  private final byte[] header;
  private final byte[] record;
  private final int recordCount;
  private final List<Field> fields = new ArrayList<>();
  private final BitSet deleted = new BitSet();
  private final DbaseText text = new DbaseText();

  private record Field(int descriptor, boolean numeric, int offset, int length) {}

  /** Reads the file once, for its deleted records and its encoding. */
  DbaseTable(Content file, Optional<Charset> named) throws IOException {
    this.file = file;
    ByteBuffer start = ByteBuffer.wrap(start(DESCRIPTOR_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    recordCount = start.getInt(4);
    if (Integer.toUnsignedLong(recordCount) > Limits.PLACES) {
      throw Limits.exceeded(file.file().toString(), Limits.PLACES, "record");
    }
    header = start(Math.max(DESCRIPTOR_BYTES, Short.toUnsignedInt(start.getShort(8))));
    record = new byte[Short.toUnsignedInt(start.getShort(10))];
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= header.length && header[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      int length = Byte.toUnsignedInt(header[at + 16]);
      fields.add(new Field(at, header[at + 11] == 'N' || header[at + 11] == 'F', offset, length));
      text.see(header, at, used(header, at, NAME_BYTES));
      offset += length;
    }
    if (offset > record.length) {
      throw new IOException("the fields of its .dbf file do not fit the records");
    }
    forEachRecord(this::survey);
    text.settle(named, Byte.toUnsignedInt(header[29]));
  }

  List<String> names() {
    return fields.stream().map(field -> decode(header, field.descriptor(), NAME_BYTES)).toList();
  }

  int recordCount() {
    return recordCount;
  }

  /** Returns the positions of the records that are marked as deleted. */
  BitSet deleted() {
    return deleted;
  }

  DbaseText text() {
    return text;
  }

  /** Makes each record the current one and passes its position, until the visitor says no. */
  void forEachRecord(IntPredicate visitor) throws IOException {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(file.open()))) {
      in.skipNBytes(header.length);
      for (int k = 0; k < recordCount; k++) {
        in.readFully(record);
        if (!visitor.test(k)) {
          return;
        }
      }
    } catch (EOFException e) {
      throw cutShort();
    }
  }

  /** Copies the current record into the columns after the position. */
  void fill(FeatureRow row) {
    int column = FeatureRow.POSITION.size();
    for (Field field : fields) {
      String value = decode(record, field.offset(), field.length());
      if (field.numeric() && NUMBER.matcher(value).matches()) {
        row.number(
            column,
            Double.parseDouble(value),
            new BigDecimal(value).stripTrailingZeros().toPlainString());
      } else if (!field.numeric() || !value.startsWith("*")) {
        // A number field full of stars is empty.
        row.text(column, value);
      }
      column++;
    }
  }

  private boolean survey(int index) {
    if (record[0] == '*') {
      deleted.set(index);
    } else {
      for (Field field : fields) {
        text.see(record, field.offset(), used(record, field.offset(), field.length()));
      }
    }
    return true;
  }

  private byte[] start(int length) throws IOException {
    byte[] bytes = file.start(length);
    if (bytes.length < length) {
      throw cutShort();
    }
    return bytes;
  }

  private String decode(byte[] bytes, int offset, int most) {
    return text.decode(bytes, offset, used(bytes, offset, most));
  }

  /** Returns a value's length without the zeros or spaces that fill its field. */
  private static int used(byte[] bytes, int offset, int most) {
    int length = 0;
    while (length < most && bytes[offset + length] != 0) {
      length++;
    }
    while (length > 0 && bytes[offset + length - 1] == ' ') {
      length--;
    }
    return length;
  }

  private static IOException cutShort() {
    return new IOException("its .dbf file is cut short or damaged");
  }
}
