package org.pcenter.cover.process.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** A program on its way to the child, with its constraints' terms laid end to end. */
public final class Request {
  public boolean integerSearch;
  public long nodeLimit;
  public boolean firstSolution;
  public double[] costs;
  public double[] variableUpper;
  public int[] integers;
  public double[] lower;
  public double[] upper;
  public int[] sizes;
  public int[] terms;
  public double[] coefficients;

  /** Puts the request on the pipe. */
  public void write(DataOutputStream out) throws IOException {
    out.writeBoolean(integerSearch);
    out.writeLong(nodeLimit);
    out.writeBoolean(firstSolution);
    Wire.write(out, costs);
    Wire.write(out, variableUpper);
    Wire.write(out, integers);
    Wire.write(out, lower);
    Wire.write(out, upper);
    Wire.write(out, sizes);
    Wire.write(out, terms);
    Wire.write(out, coefficients);
  }

  static Request read(DataInputStream in) throws IOException {
    Request request = new Request();
    request.integerSearch = in.readBoolean();
    request.nodeLimit = in.readLong();
    request.firstSolution = in.readBoolean();
    request.costs = Wire.readDoubles(in);
    request.variableUpper = Wire.readDoubles(in);
    request.integers = Wire.readInts(in);
    request.lower = Wire.readDoubles(in);
    request.upper = Wire.readDoubles(in);
    request.sizes = Wire.readInts(in);
    request.terms = Wire.readInts(in);
    request.coefficients = Wire.readDoubles(in);
    return request;
  }
}
