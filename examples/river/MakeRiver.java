import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Makes the example of a town on a river. All of it is made up, and it lies in the open Atlantic.
 * Run it with {@code java MakeRiver.java FOLDER}; it always writes the same files.
 */
public final class MakeRiver {
  private static final double METRES_PER_DEGREE = 111_195;
  private static final double BLOCK = 190;
  private static final double BANK = 70;

  private static final List<Ward> WARDS =
      List.of(
          new Ward("Old Town", "Market", new Spot(4300, 4350), 5, 4, 0.15, 62),
          new Ward("Northfield", "Field", new Spot(5300, 6300), 5, 3, -0.2, 44),
          new Ward("Westmead", "Meadow", new Spot(1700, 4900), 4, 4, 0.4, 40),
          new Ward("Eastgate", "Gate", new Spot(7700, 4900), 4, 3, 0.1, 38),
          new Ward("Southbank", "Wharf", new Spot(4500, 1750), 5, 3, -0.1, 52),
          new Ward("Reedham", "Reed", new Spot(1100, 2300), 4, 3, -0.25, 48),
          new Ward("Mill End", "Mill", new Spot(8200, 1300), 3, 3, 0.3, 36));

  private static final List<String> STREETS =
      List.of(
          "Ash", "Birch", "Cedar", "Elm", "Hazel", "Lime", "Maple", "Oak", "Rowan", "Willow",
          "Yew");
  private static final List<String> LOTS = List.of("Depot", "Car Park", "Yard", "Green");

  private final Random random = new Random(1907);
  private final Map<Spot, Integer> nodeIds = new LinkedHashMap<>();
  private final Map<Spot, String> nodeTags = new LinkedHashMap<>();
  private final List<String> ways = new ArrayList<>();
  private final List<String> homes = new ArrayList<>(List.of("id,ward,lon,lat,population,name"));
  private final List<String> sites = new ArrayList<>(List.of("id,name,lon,lat"));

  /** Metres east and north. */
  private record Spot(double x, double y) {

    Spot plus(double east, double north) {
      return new Spot(x + east, y + north);
    }

    String lon() {
      return String.format(Locale.ROOT, "%.6f", -30 + x / METRES_PER_DEGREE / Math.sqrt(0.5));
    }

    String lat() {
      return String.format(Locale.ROOT, "%.6f", 45 + y / METRES_PER_DEGREE);
    }
  }

  /** An oval of blocks, so many from its middle each way, turned by an angle. */
  private record Ward(
      String name, String stem, Spot middle, int wide, int high, double turn, int people) {
    Spot at(double across, double up) {
      double bentUp = up + 0.025 * across * across;
      return middle.plus(
          BLOCK * (across * Math.cos(turn) - bentUp * Math.sin(turn)),
          BLOCK * (across * Math.sin(turn) + bentUp * Math.cos(turn)));
    }

    boolean has(int across, int up) {
      return Math.hypot(across / (wide + 0.6), up / (high + 0.6)) <= 1;
    }
  }

  private MakeRiver() {}

  /** Writes river.osm, homes.csv, stations.csv and sites.csv into a folder. */
  public static void main(String[] args) throws IOException {
    MakeRiver town = new MakeRiver();
    town.addLand();
    WARDS.forEach(town::addWard);
    town.addMainRoads();
    town.write(Path.of(args[0]));
  }

  private static double river(double x) {
    return 3050 + 330 * Math.sin(x / 1250 + 0.9) - 0.05 * (x - 4500);
  }

  private void addLand() {
    List<Spot> water = new ArrayList<>();
    for (int x = -600; x <= 10_400; x += 200) {
      water.add(new Spot(x, river(x) + BANK));
      water.add(0, new Spot(x, river(x) - BANK));
    }
    water.add(water.get(0));
    way(water, "natural=water", "water=river", "name=Long Water");
    way(blob(new Spot(8500, 7000), 1300, 700), "landuse=forest", "name=High Wood");
    way(blob(new Spot(2700, 6500), 900, 500), "landuse=forest");
    way(blob(new Spot(2700, 1000), 650, 450), "landuse=forest");
    way(blob(new Spot(6200, 3900), 450, 300), "leisure=park", "name=Riverside Park");
  }

  private List<Spot> blob(Spot middle, double wide, double high) {
    List<Spot> ring = new ArrayList<>();
    for (int k = 0; k < 18; k++) {
      double size = 0.92 + 0.16 * random.nextDouble();
      ring.add(
          middle.plus(
              size * wide * Math.cos(k * Math.PI / 9), size * high * Math.sin(k * Math.PI / 9)));
    }
    ring.add(ring.get(0));
    return ring;
  }

  private void addWard(Ward ward) {
    nodeTags.put(
        node(ward.at(0.5, 0.5)),
        tags("place=" + (ward.equals(WARDS.get(0)) ? "town" : "suburb"), "name=" + ward.name()));
    List<Spot> outline = new ArrayList<>();
    for (int k = 0; k <= 24; k++) {
      outline.add(
          ward.at(
              (ward.wide() + 0.9) * Math.cos(k % 24 * Math.PI / 12),
              (ward.high() + 0.9) * Math.sin(k % 24 * Math.PI / 12)));
    }
    way(outline, "landuse=residential");
    for (int up = -ward.high(); up <= ward.high(); up++) {
      street(ward, up, true);
    }
    for (int across = -ward.wide(); across <= ward.wide(); across++) {
      street(ward, across, false);
    }
    for (int k = 0; k < LOTS.size(); k++) {
      Spot lot =
          ward.at(
              (k % 2 == 0 ? 0.6 : -0.6) * ward.wide() * (k < 2 ? 1 : 0.2),
              k < 2 ? 0.12 : (k == 2 ? 0.7 : -0.7) * ward.high());
      sites.add(
          String.join(
              ",", "S" + sites.size(), ward.name() + " " + LOTS.get(k), lot.lon(), lot.lat()));
    }
  }

  private void street(Ward ward, int line, boolean isRow) {
    List<Spot> street = new ArrayList<>();
    for (int step = -ward.wide(); step <= ward.wide(); step++) {
      int across = isRow ? step : line;
      int up = isRow ? line : step;
      if (!ward.has(across, up)) {
        continue;
      }
      if (!street.isEmpty()) {
        double along = 0.25 + 0.5 * random.nextDouble();
        double aside = random.nextBoolean() ? 0.14 : -0.14;
        home(
            isRow ? ward.at(across - along, up + aside) : ward.at(across + aside, up - along),
            ward.name(),
            ward.people() / 2 + random.nextInt(ward.people()),
            "");
      }
      street.add(ward.at(across, up));
    }
    way(
        street,
        line == 0 ? "highway=tertiary" : "highway=residential",
        "name="
            + (line == 0
                ? ward.stem()
                : STREETS.get(Math.floorMod(line + 3 * WARDS.indexOf(ward), STREETS.size())))
            + (isRow ? " Street" : " Lane"));
  }

  private void addMainRoads() {
    road("primary", "North Road", end(0, 0, 1), new Spot(4600, 5450), end(1, 0, -1));
    road("primary", "West Road", end(0, -1, 0), new Spot(2900, 4800), end(2, 1, 0));
    road("primary", "East Road", end(0, 1, 0), new Spot(6100, 4750), end(3, -1, 0));
    road("secondary", "Wood Road", end(1, 1, 0), new Spot(7100, 6050), end(3, 0, 1));
    road("secondary", "Mill Road", end(4, 1, 0), new Spot(6600, 1450), end(6, -1, 0));
    road(
        "unclassified",
        "Marsh Lane",
        end(4, -1, 0),
        new Spot(3200, 1750),
        new Spot(2700, 2000),
        new Spot(2300, 1900),
        end(5, 1, 0));
    bridge("Town Bridge", end(0, 0, -1), 4480, end(4, 0, 1));
    bridge("Mill Bridge", end(3, 0, -1), 8050, end(6, 0, 1));
    Spot farm = new Spot(10_100, 7900);
    road(
        "unclassified",
        "Farm Lane",
        end(3, 1, 0),
        new Spot(9300, 5300),
        new Spot(10_000, 5900),
        new Spot(10_250, 6500));
    road(
        "track",
        "Farm Lane",
        new Spot(10_250, 6500),
        new Spot(9950, 6900),
        new Spot(10_300, 7300),
        new Spot(9900, 7600),
        farm);
    home(farm.plus(20, 15), "Eastgate", 4, "High Farm");
  }

  /** Returns where one of a ward's two through streets leaves it. */
  private static Spot end(int number, int east, int north) {
    Ward ward = WARDS.get(number);
    return ward.at(east * ward.wide(), north * ward.high());
  }

  private void bridge(String name, Spot from, double x, Spot to) {
    Spot north = new Spot(x, river(x) + 1.5 * BANK);
    Spot south = new Spot(x, river(x) - 1.5 * BANK);
    road("primary", name + " Road", from, north);
    way(List.of(north, south), "highway=primary", "maxspeed=60", "bridge=yes", "name=" + name);
    road("primary", name + " Road", south, to);
  }

  private void road(String kind, String name, Spot... through) {
    way(
        List.of(through),
        "highway=" + kind,
        "name=" + name,
        kind.matches(".*ary") ? "maxspeed=60" : "access=yes");
  }

  private void home(Spot at, String ward, int people, String name) {
    homes.add(
        String.join(
            ",", "H" + homes.size(), ward, at.lon(), at.lat(), String.valueOf(people), name));
  }

  private Spot node(Spot at) {
    nodeIds.putIfAbsent(at, nodeIds.size() + 1);
    return at;
  }

  private void way(List<Spot> through, String... tags) {
    StringBuilder way = new StringBuilder("<way id=\"" + (ways.size() + 1) + "\">");
    through.forEach(at -> way.append("<nd ref=\"").append(nodeIds.get(node(at))).append("\"/>"));
    ways.add(way + tags(tags) + "</way>");
  }

  private static String tags(String... tags) {
    return String.join("\n", tags).replaceAll("(.*)=(.*)\n?", "<tag k=\"$1\" v=\"$2\"/>");
  }

  private void write(Path folder) throws IOException {
    List<String> map =
        new ArrayList<>(
            List.of(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                "<osm version=\"0.6\" copyright=\"Made-up map\">",
                "<bounds minlat=\"45\" minlon=\"-30.007\" maxlat=\"45.076\" maxlon=\"-29.866\"/>"));
    nodeIds.forEach(
        (at, id) ->
            map.add(
                "<node id=\""
                    + id
                    + "\" lat=\""
                    + at.lat()
                    + "\" lon=\""
                    + at.lon()
                    + "\""
                    + (nodeTags.containsKey(at) ? ">" + nodeTags.get(at) + "</node>" : "/>")));
    map.addAll(ways);
    map.add("</osm>");
    Spot central = WARDS.get(0).at(1.5, 0.12);
    Spot north = WARDS.get(1).at(0.12, -1.5);
    write(folder.resolve("river.osm"), map);
    write(folder.resolve("homes.csv"), homes);
    write(folder.resolve("sites.csv"), sites);
    write(
        folder.resolve("stations.csv"),
        List.of(
            "id,name,lon,lat",
            "E1,Central Station," + central.lon() + "," + central.lat(),
            "E2,Northfield Station," + north.lon() + "," + north.lat()));
  }

  /** The same line ends on every system, since the study knows its map by a digest. */
  private static void write(Path file, List<String> lines) throws IOException {
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}
