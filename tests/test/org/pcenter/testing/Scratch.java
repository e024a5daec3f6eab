package org.pcenter.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** A test with a folder of its own to write small files in. */
public abstract class Scratch {
  /** Four points whose best single facility, at b, has a radius of 5. */
  protected static final String KITE = "id,x,y\na,0,0\nb,3,4\nc,6,8\nd,3,0\n";

  @TempDir protected Path folder;

  protected Path file(String name, String content) {
    return file(name, content.getBytes(UTF_8));
  }

  protected Path file(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes random points with whole coordinates below a bound. */
  protected Path scatteredPoints(long seed, int count, int bound) {
    Random random = new Random(seed);
    return file(
        "scattered.csv",
        "x,y\n"
            + IntStream.range(0, count)
                .mapToObj(i -> random.nextInt(bound) + "," + random.nextInt(bound) + "\n")
                .collect(Collectors.joining()));
  }

  /** Reads one file of demand as the product does. */
  protected static Study read(Path demand) {
    return new StudyImport(
            new ImportRequest().source(Part.DEMAND, Source.of(demand)),
            StudyFactory.eINSTANCE.createStudy())
        .run();
  }

  protected static List<String> places(Study study) {
    return Studies.places(study)
        .map(place -> place.getId() + " " + place.getX() + " " + place.getY())
        .toList();
  }
}
