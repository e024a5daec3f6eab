package org.pcenter.io.internal.tsplib;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.distances.MatrixReader;
import org.pcenter.io.internal.text.Lines;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** Reads a TSPLIB file. Weights that do not follow from two coordinates become a matrix. */
public final class TsplibReader {
  private static final Pattern FORMAT =
      Pattern.compile("FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL)");

  private final Lines lines;
  private final Map<String, String> keywords = new HashMap<>();
  private final Map<String, double[]> nodes = new LinkedHashMap<>();
  private double[][] weights;

  private TsplibReader(Lines lines) {
    this.lines = lines;
  }

  /** Returns a study of the nodes; three coordinates give the declared or the plain distance. */
  public static Study read(TextFile file, boolean declaredDistance) throws IOException {
    try (Lines lines = new Lines(file)) {
      TsplibReader reader = new TsplibReader(lines);
      reader.readSections();
      return reader.study(declaredDistance);
    }
  }

  private void readSections() throws IOException {
    String line = lines.next();
    while (line != null && !line.equalsIgnoreCase("EOF")) {
      int colon = line.indexOf(':');
      String key = (colon < 0 ? line : line.substring(0, colon)).strip().toUpperCase(Locale.ROOT);
      if (key.equals("NODE_COORD_SECTION")
          || (key.equals("DISPLAY_DATA_SECTION") && nodes.isEmpty())) {
        line = readNodes(key.startsWith("NODE") && SolidDistances.TYPES.contains(type()) ? 3 : 2);
      } else if (key.equals("EDGE_WEIGHT_SECTION")) {
        readWeights();
        line = lines.next();
      } else if (key.endsWith("_SECTION")) {
        // Tours, depots and the like have no bearing on siting.
        do {
          line = lines.next();
        } while (isData(line));
      } else if (colon > 0) {
        keywords.put(key, line.substring(colon + 1).strip().toUpperCase(Locale.ROOT));
        line = lines.next();
      } else {
        throw lines.fault(
            BadCell.quote(line) + " is not a keyword, and no section has room for it");
      }
    }
  }

  private String readNodes(int axes) throws IOException {
    int dimension = dimension();
    nodes.clear();
    String line = lines.next();
    for (; isData(line); line = lines.next()) {
      if (lines.wordsLeft() != axes + 1) {
        throw lines.fault("a node needs its number and " + axes + " coordinates");
      }
      String id =
          String.valueOf(lines.whole(lines.word(), "the node number", 0, Integer.MAX_VALUE));
      double[] position = new double[axes];
      Arrays.setAll(position, axis -> lines.number(lines.word(), "the coordinate"));
      if (nodes.put(id, position) != null) {
        throw lines.fault("node " + id + " is listed twice");
      }
      if (nodes.size() > dimension) {
        throw lines.fault("there are more nodes than the DIMENSION of " + dimension);
      }
    }
    if (nodes.size() < dimension) {
      throw lines.fault(
          "the section ends after "
              + Words.count(nodes.size(), "node")
              + ", but the DIMENSION is "
              + dimension);
    }
    return line;
  }

  private void readWeights() throws IOException {
    String format = keywords.getOrDefault("EDGE_WEIGHT_FORMAT", "");
    if (!FORMAT.matcher(format).matches()) {
      throw lines.fault(
          "the EDGE_WEIGHT_FORMAT " + BadCell.quote(format) + " is not a matrix layout");
    }
    int n = emptyWeights();
    boolean full = format.equals("FULL_MATRIX");
    // One triangle by columns lists the same numbers as the other by rows.
    boolean upper = format.startsWith("UPPER") == format.endsWith("ROW");
    int offDiagonal = format.contains("DIAG") ? 0 : 1;
    lines.next();
    for (int i = 0; i < n; i++) {
      for (int j = full || !upper ? 0 : i + offDiagonal;
          j < (full || upper ? n : i + 1 - offDiagonal);
          j++) {
        double weight = nextWeight();
        // Asymmetric files put a large number on the diagonal, to keep tours off it.
        weights[i][j] = i == j ? 0 : weight;
        if (!full) {
          weights[j][i] = weights[i][j];
        }
      }
    }
    if (lines.hasWord()) {
      throw lines.fault("there are more weights than the DIMENSION allows");
    }
  }

  private double nextWeight() throws IOException {
    if (!lines.hasWord() && !isData(lines.next())) {
      throw lines.fault("there are fewer weights than the DIMENSION needs");
    }
    double weight = lines.number(lines.word(), "the weight");
    if (weight < 0) {
      throw lines.fault("a weight is negative");
    }
    return weight;
  }

  private int emptyWeights() {
    int n = dimension();
    if ((long) n * n > Limits.MATRIX_ENTRIES) {
      throw lines.fault(
          "a matrix for "
              + n
              + " nodes is past the limit of "
              + Words.count(Limits.MATRIX_ENTRIES, "entry"));
    }
    weights = new double[n][n];
    return n;
  }

  private Study study(boolean declaredDistance) {
    if (weights == null && (nodes.isEmpty() || type().equals("EXPLICIT"))) {
      throw lines.fault(
          "the file ends without its "
              + (type().equals("EXPLICIT") ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION"));
    }
    List<double[]> positions = List.copyOf(nodes.values());
    if (weights != null && !nodes.isEmpty() && nodes.size() != weights.length) {
      throw lines.fault("the nodes and the weights differ in number");
    }
    if (weights == null && positions.get(0).length == 3) {
      for (int i = emptyWeights() - 1; i >= 0; i--) {
        double[] from = positions.get(i);
        Arrays.setAll(
            weights[i],
            j -> SolidDistances.between(declaredDistance ? type() : "", from, positions.get(j)));
      }
    }
    List<String> ids =
        nodes.isEmpty()
            ? IntStream.rangeClosed(1, weights.length).mapToObj(String::valueOf).toList()
            : List.copyOf(nodes.keySet());
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setTsplibType(type());
    for (int i = 0; i < ids.size(); i++) {
      DemandPoint point = StudyFactory.eINSTANCE.createDemandPoint();
      point.setId(ids.get(i));
      if (!positions.isEmpty()) {
        point.setX(positions.get(i)[0]);
        point.setY(positions.get(i)[1]);
      }
      study.getDemand().add(point);
    }
    if (weights != null) {
      study.setMatrix(MatrixReader.matrix(ids, ids, Arrays.asList(weights)));
    }
    return study;
  }

  private int dimension() {
    if (!keywords.containsKey("DIMENSION")) {
      throw lines.fault("no DIMENSION comes before this section");
    }
    return lines.whole(keywords.get("DIMENSION"), "the DIMENSION", 1, Limits.PLACES);
  }

  private String type() {
    return keywords.getOrDefault("EDGE_WEIGHT_TYPE", "").replaceAll("\\W", "");
  }

  private static boolean isData(String line) {
    return line != null && !Character.isLetter(line.charAt(0));
  }
}
