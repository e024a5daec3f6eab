import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes the example town. All of it is made up. Run it with {@code java MakeTown.java FOLDER}; it
 * always writes the same files.
 */
public final class MakeTown {
  /** Districts with hospitals, care homes or heavy industry need a second station in reach. */
  private static final List<District> DISTRICTS =
      List.of(
          new District("Old Town", 6000, 4700, 520, 480, 620, 2, 46),
          new District("Docks", 8500, 3300, 720, 330, 260, 2, 14),
          new District("Hospital Hill", 4300, 6300, 400, 380, 240, 2, 38),
          new District("Northfield", 7000, 7400, 900, 520, 430, 1, 31),
          new District("Westmead", 2700, 4300, 700, 620, 400, 1, 29),
          new District("Southbank", 5200, 2100, 950, 480, 380, 1, 34),
          new District("Eastgate", 9300, 5900, 620, 600, 310, 1, 27),
          new District("Millbrook", 1800, 7500, 300, 260, 90, 1, 18),
          new District("Ferry End", 10900, 2300, 280, 300, 80, 1, 17),
          new District("High Copse", 10200, 8200, 320, 240, 70, 1, 16));

  private static final int FARMS = 120;

  private record District(
      String name,
      double x,
      double y,
      double spreadX,
      double spreadY,
      int blocks,
      int alpha,
      int people) {}

  private MakeTown() {}

  /** Writes demand.csv, stations.csv and sites.csv into a folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Random random = new Random(1868);
    List<String> demand = new ArrayList<>(List.of("id,district,x,y,alpha,population"));
    List<String> sites = new ArrayList<>(List.of("id,x,y,status"));
    for (District district : DISTRICTS) {
      for (int block = 0; block < district.blocks(); block++) {
        double[] at = dryPlace(district, 1, random);
        int people = 1 + (int) (district.people() * StrictMath.exp(0.5 * random.nextGaussian()));
        demand.add(
            row(
                "B%04d,%s,%.0f,%.0f,%s,%d",
                demand.size(),
                district.name(),
                at[0],
                at[1],
                district.alpha() > 1 ? district.alpha() : "",
                people));
      }
      for (int plot = 1; plot <= 2 + district.blocks() / 70; plot++) {
        double[] at = dryPlace(district, 1.4, random);
        sites.add(
            row(
                "%s %d,%.0f,%.0f,%s",
                district.name(), plot, at[0], at[1], plot == 5 ? "forbidden" : "candidate"));
      }
    }
    for (int farm = 0; farm < FARMS; farm++) {
      District from = DISTRICTS.get(farm % DISTRICTS.size());
      double along = random.nextDouble();
      // Farms lie along the roads into the Old Town.
      District road =
          new District(
              "Farms",
              from.x() + along * (6000 - from.x()),
              from.y() + along * (4700 - from.y()),
              160,
              160,
              1,
              1,
              4);
      double[] at = dryPlace(road, 1, random);
      demand.add(
          row("B%04d,Farms,%.0f,%.0f,,%d", demand.size(), at[0], at[1], 2 + random.nextInt(5)));
    }
    write(folder.resolve("demand.csv"), demand);
    write(folder.resolve("sites.csv"), sites);
    write(
        folder.resolve("stations.csv"),
        List.of("id,x,y", "Central,5750,4950", "Southbank,4600,2250", "Northfield,6600,7150"));
  }

  /** Draws a place in a district, in metres, that is not in the river. */
  private static double[] dryPlace(District district, double stretch, Random random) {
    while (true) {
      double east = random.nextGaussian();
      double north = random.nextGaussian();
      double x = district.x() + stretch * district.spreadX() * east;
      double y = district.y() + stretch * district.spreadY() * north;
      double river = 3500 + 450 * StrictMath.sin(x / 1300) - 0.06 * (x - 6000);
      if (east * east + north * north < 5 && Math.abs(y - river) > 110) {
        return new double[] {x, y};
      }
    }
  }

  private static String row(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static void write(Path file, List<String> rows) throws IOException {
    Files.writeString(file, String.join("\n", rows) + "\n");
  }
}
