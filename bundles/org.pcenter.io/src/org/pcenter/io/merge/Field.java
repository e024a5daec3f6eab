package org.pcenter.io.merge;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Role;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.StudyPackage.Literals;

/**
 * A value of a place that is merged on its own.
 *
 * @param given whether the updated file has a column for it
 */
record Field(
    String name,
    boolean given,
    Object unset,
    Function<Place, Object> reader,
    BiConsumer<Place, Object> writer) {
  static final String ID = "id";
  static final String POSITION = "position";

  private static final Map<Role, EAttribute> ATTRIBUTES =
      new EnumMap<>(
          Map.of(
              Role.NAME, Literals.PLACE__NAME,
              Role.ALPHA, Literals.DEMAND_POINT__ALPHA,
              Role.WEIGHT, Literals.DEMAND_POINT__WEIGHT,
              Role.LOAD, Literals.DEMAND_POINT__LOAD,
              Role.POPULATION, Literals.DEMAND_POINT__POPULATION,
              Role.STANDARD, Literals.DEMAND_POINT__STANDARD,
              Role.STATUS, Literals.HOST__STATUS,
              Role.MAX, Literals.HOST__MAX_FACILITIES,
              Role.CAPACITY, Literals.PLACE__CAPACITY,
              Role.DELAY, Literals.PLACE__DELAY));

  /** Returns the fields of a file's places, whose cells are those of some other columns. */
  static List<Field> of(UpdatedFile file, List<String> otherColumns) {
    List<Field> fields = new ArrayList<>();
    fields.add(of(ID, true, Literals.PLACE__ID));
    // One coordinate from each side would be a third place.
    fields.add(
        new Field(
            POSITION,
            file.roles().stream().anyMatch(Role::isPosition),
            null,
            Studies::location,
            Field::move));
    ATTRIBUTES.forEach(
        (role, attribute) -> {
          if (attribute.getEContainingClass().isSuperTypeOf(SourceRecord.kind(file.part()))) {
            fields.add(of(role.label(), file.roles().contains(role), attribute));
          }
        });
    IntStream.range(0, otherColumns.size())
        .forEach(
            k ->
                fields.add(
                    new Field(
                        otherColumns.get(k),
                        file.otherColumns().contains(otherColumns.get(k)),
                        "",
                        place -> OtherColumns.cell(place, k),
                        (place, text) ->
                            place.setCells(
                                OtherColumns.with(place.getCells(), k, (String) text)))));
    return fields;
  }

  Object of(Place place) {
    return reader.apply(place);
  }

  boolean isSet(Place place) {
    return !Objects.equals(of(place), unset);
  }

  boolean differs(Place a, Place b) {
    return !Objects.equals(of(a), of(b));
  }

  void copy(Place from, Place to) {
    writer.accept(to, of(from));
  }

  static void move(Place place, Object position) {
    place.setX(position instanceof Point at ? at.x() : null);
    place.setY(position instanceof Point at ? at.y() : null);
  }

  private static Field of(String name, boolean given, EAttribute attribute) {
    return new Field(
        name,
        given,
        attribute.getDefaultValue(),
        place -> place.eGet(attribute),
        (place, value) -> place.eSet(attribute, value));
  }
}
