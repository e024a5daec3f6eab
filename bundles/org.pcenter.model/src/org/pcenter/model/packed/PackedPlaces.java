package org.pcenter.model.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Places as a file had them, which never changes. It shares its values with the study's places, and
 * once saved it stays packed until a merge needs it.
 */
public final class PackedPlaces {
  private final int count;

  /** The values of each attribute that any place has set; null where one has not. */
  private Map<EAttribute, Object[]> columns;

  private String packed;

  private PackedPlaces(int count, Map<EAttribute, Object[]> columns, String packed) {
    this.count = count;
    this.columns = columns;
    this.packed = packed;
  }

  /** Records places of one kind as they are now. */
  public static PackedPlaces of(List<? extends EObject> places) {
    Map<EAttribute, Object[]> columns = new LinkedHashMap<>();
    List<EAttribute> attributes =
        places.isEmpty() ? List.of() : places.get(0).eClass().getEAllAttributes();
    for (EAttribute attribute : attributes) {
      if (places.stream().anyMatch(place -> place.eIsSet(attribute))) {
        columns.put(
            attribute,
            places.stream()
                .map(place -> place.eIsSet(attribute) ? place.eGet(attribute) : null)
                .toArray());
      }
    }
    return new PackedPlaces(places.size(), columns, null);
  }

  /** Takes the text of a study file, without unpacking it. */
  public static PackedPlaces parse(String text) {
    return new PackedPlaces(0, Map.of(), text);
  }

  /** Returns the text for a study file: Base64 of the deflated columns. */
  public synchronized String format() {
    if (packed == null) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Deflater deflater = new Deflater(Deflater.BEST_SPEED);
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
        write(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        deflater.end();
      }
      packed = Base64.getEncoder().encodeToString(bytes.toByteArray());
      columns = Map.of();
    }
    return packed;
  }

  /** Returns new places with the recorded values, or nothing if the record is damaged. */
  public Optional<List<EObject>> restore(EClass kind) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(format())))))) {
      return Optional.of(read(in, kind));
    } catch (IOException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private void write(DataOutputStream out) throws IOException {
    out.writeInt(count);
    for (Map.Entry<EAttribute, Object[]> column : columns.entrySet()) {
      out.writeUTF(column.getKey().getName());
      for (Object value : column.getValue()) {
        out.writeBoolean(value != null);
        if (value instanceof Double number) {
          out.writeDouble(number);
        } else if (value != null) {
          byte[] text = value.toString().getBytes(UTF_8);
          out.writeInt(text.length);
          out.write(text);
        }
      }
    }
    out.writeUTF("");
  }

  private static List<EObject> read(DataInputStream in, EClass kind) throws IOException {
    int count = in.readInt();
    List<EObject> places = new ArrayList<>();
    for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
      if (!(kind.getEStructuralFeature(name) instanceof EAttribute attribute)) {
        throw new IOException("No place has " + name);
      }
      for (int k = 0; k < count; k++) {
        if (k == places.size()) {
          places.add(EcoreUtil.create(kind));
        }
        if (in.readBoolean()) {
          places.get(k).eSet(attribute, value(in, attribute.getEAttributeType()));
        }
      }
    }
    // Reading to the end checks the sum.
    if (in.read() >= 0) {
      throw new IOException("These are not places");
    }
    return places;
  }

  private static Object value(DataInputStream in, EDataType type) throws IOException {
    return type.getInstanceClass() == Double.class || type.getInstanceClass() == double.class
        ? Double.valueOf(in.readDouble())
        : EcoreUtil.createFromString(type, new String(in.readNBytes(in.readInt()), UTF_8));
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof PackedPlaces places && format().equals(places.format()));
  }

  @Override
  public int hashCode() {
    return format().hashCode();
  }
}
