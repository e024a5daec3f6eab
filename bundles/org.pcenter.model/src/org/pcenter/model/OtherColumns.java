package org.pcenter.model;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pcenter.model.study.ColumnRole;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Site;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/**
 * The columns of a file of places that took no role, such as a ward or an address. They are text. A
 * place holds its values in one string, which costs far less than a string for each.
 */
public final class OtherColumns {
  private static final char SEPARATOR = '\t';
  private static final Pattern UNSTORABLE =
      Pattern.compile("[\\x00-\\x1f\\xa0\\p{Cs}\\ufffe\\uffff]+");

  private final Study study;
  private final String part;

  private OtherColumns(Study study, String part) {
    this.study = study;
    this.part = part;
  }

  public static OtherColumns ofDemand(Study study) {
    return new OtherColumns(study, "DEMAND");
  }

  public static OtherColumns ofSites(Study study) {
    return new OtherColumns(study, "SITES");
  }

  public static OtherColumns ofExisting(Study study) {
    return new OtherColumns(study, "EXISTING");
  }

  /** Returns the columns of the table that a place of a study is in. */
  public static OtherColumns of(Place place) {
    Study study = (Study) place.eContainer();
    return place instanceof DemandPoint
        ? ofDemand(study)
        : place instanceof Site ? ofSites(study) : ofExisting(study);
  }

  /** Returns their names, which all differ, in the file's order. */
  public List<String> names() {
    return file().map(file -> List.copyOf(file.getOtherColumns())).orElse(List.of());
  }

  /** Returns the names that {@link #reader} knows: these, and then the columns that took a role. */
  public List<String> allNames() {
    return Stream.concat(names().stream(), roles().map(ColumnRole::getColumn)).distinct().toList();
  }

  /** Returns the column that a typed name means, whatever its letter case. */
  public Optional<String> find(String typed) {
    List<String> all = allNames();
    return all.contains(typed)
        ? Optional.of(typed)
        : all.stream().filter(typed.strip()::equalsIgnoreCase).findFirst();
  }

  /**
   * Returns the way to get the values of any column of the file, as {@link #find} finds it. One
   * with a role gives what the place has now. A missing value is empty.
   */
  public Optional<Function<Place, String>> reader(String column) {
    return find(column)
        .map(
            name -> {
              int index = names().indexOf(name);
              if (index >= 0) {
                return place -> cell(place, index);
              }
              String role =
                  roles()
                      .filter(any -> any.getColumn().equals(name))
                      .findFirst()
                      .orElseThrow()
                      .getRole();
              return place -> valueInRole(place, role);
            });
  }

  /** Returns a place's value in a column; empty if there is none. For many, use {@link #reader}. */
  public String value(Place place, String column) {
    return reader(column).map(reader -> reader.apply(place)).orElse("");
  }

  /** Sets a value, and adds the column if it is new. An open study needs an edit instead. */
  public void set(Place place, String column, String value) {
    SourceFile file = file().orElseGet(StudyFactory.eINSTANCE::createSourceFile);
    if (file.eContainer() == null) {
      file.setPart(part);
      study.getFiles().add(file);
    }
    if (!file.getOtherColumns().contains(column)) {
      file.getOtherColumns().add(column);
    }
    place.setCells(with(place.getCells(), file.getOtherColumns().indexOf(column), value));
  }

  /** Returns a place's value in the column with an index in {@link #names}. */
  public static String cell(Place place, int index) {
    String cells = place.getCells();
    int start = 0;
    for (int k = 0; k < index; k++) {
      start = cells.indexOf(SEPARATOR, start) + 1;
      if (start == 0) {
        return "";
      }
    }
    int end = cells.indexOf(SEPARATOR, start);
    return cells.substring(start, end < 0 ? cells.length() : end);
  }

  /** Returns a place's cells with one value changed. */
  public static String with(String cells, int index, String value) {
    List<String> values =
        new ArrayList<>(Arrays.asList(cells.split(String.valueOf(SEPARATOR), -1)));
    while (values.size() <= index) {
      values.add("");
    }
    values.set(index, value);
    return pack(values.size(), values::get);
  }

  /** Returns a place's cells for its value in each column. */
  public static String pack(int columns, IntFunction<String> value) {
    StringBuilder cells = new StringBuilder();
    int filled = 0;
    for (int k = 0; k < columns; k++) {
      String text = storable(value.apply(k));
      cells.append(text);
      filled = text.isEmpty() ? filled : cells.length();
      cells.append(SEPARATOR);
    }
    return cells.substring(0, filled);
  }

  /**
   * Returns a text on one line, with a space for each character that XML cannot hold. Texts that
   * look alike become equal, whatever their kind of space or way of writing accents.
   */
  public static String storable(String text) {
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) < ' ' || text.charAt(k) > '~') {
        return Normalizer.normalize(
            UNSTORABLE.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private Optional<SourceFile> file() {
    return study.getFiles().stream().filter(file -> file.getPart().equals(part)).findFirst();
  }

  private Stream<ColumnRole> roles() {
    return file().stream()
        .flatMap(file -> file.getRoles().stream())
        .filter(role -> !role.getColumn().isEmpty());
  }

  private static String valueInRole(Place place, String role) {
    return switch (role) {
      case "lon" -> valueInRole(place, "x");
      case "lat" -> valueInRole(place, "y");
      case "lat-lon" -> valueInRole(place, "y") + ", " + valueInRole(place, "x");
      case "lon-lat", "x-y" -> valueInRole(place, "x") + ", " + valueInRole(place, "y");
      case "max" -> valueInRole(place, "maxFacilities");
      default -> {
        EStructuralFeature feature = place.eClass().getEStructuralFeature(role);
        yield feature == null ? "" : text(place.eGet(feature));
      }
    };
  }

  /** Returns a value of a place as text, with all the digits of a number; empty for null. */
  public static String text(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }
}
