package org.pcenter.cover.process.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** The child's answer. */
public final class Response {
  /** Opens every answer, so that stray output of the child is never read as one. */
  private static final int MARK = 0x474c504b;

  public Ending ending;
  public String failure = "";
  public double[] values = {};
  public double[] duals = {};

  /** How the solver ended. */
  public enum Ending {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    FAILED
  }

  /** Starts an answer without values. */
  public Response(Ending ending) {
    this.ending = ending;
  }

  /** Returns the answer of a solver that failed. */
  public static Response failed(String why) {
    Response response = new Response(Ending.FAILED);
    response.failure = why;
    return response;
  }

  /** Takes an answer off the pipe. */
  public static Response read(DataInputStream in) throws IOException {
    if (in.readInt() != MARK) {
      throw new IOException("Unexpected output");
    }
    Response response = new Response(Ending.valueOf(in.readUTF()));
    response.failure = in.readUTF();
    response.values = Wire.readDoubles(in);
    response.duals = Wire.readDoubles(in);
    return response;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(MARK);
    out.writeUTF(ending.name());
    out.writeUTF(failure);
    Wire.write(out, values);
    Wire.write(out, duals);
  }
}
