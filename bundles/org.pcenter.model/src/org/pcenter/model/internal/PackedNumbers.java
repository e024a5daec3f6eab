package org.pcenter.model.internal;

import java.nio.ByteBuffer;
import java.util.Base64;

/** Arrays of numbers in a study file: Base64 of their big-endian bytes, which loses no digit. */
public final class PackedNumbers {
  private PackedNumbers() {}

  /** Returns the text for the numbers; null for null. */
  public static String format(double[] numbers) {
    if (numbers == null) {
      return null;
    }
    ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(Double.BYTES, numbers.length));
    bytes.asDoubleBuffer().put(numbers);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /** Returns the numbers in a text; null for null. */
  public static double[] parse(String text) {
    if (text == null) {
      return null;
    }
    byte[] bytes = Base64.getDecoder().decode(text);
    if (bytes.length % Double.BYTES != 0) {
      throw new IllegalArgumentException("The packed numbers are cut short");
    }
    double[] numbers = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }
}
