package org.pcenter.io.internal.guessing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pcenter.io.roles.Role;

/** Recognises the names of coordinates in the major languages, and with a prefix or suffix. */
public final class AxisNames {
  private static final Map<Role, Set<String>> STEMS =
      Map.of(
          Role.LON,
          Names.set(
              "lon long lng longitude longitud longitudine longitudinea längengrad laengengrad"
                  + " länge laenge lengtegraad lengte lengdegrad længdegrad pituusaste długość"
                  + " délka dĺžka hosszúság boylam bujur kinhđộ долгота довгота μήκος 经度 經度 経度 東経"
                  + " 东经 경도 الطول طول אורך देशांतर देशान्तर ลองจิจูด"),
          Role.LAT,
          Names.set(
              "lat latitude lattitude latitud latitudine latitudinea breitengrad breite"
                  + " breedtegraad breedte breddegrad leveysaste szerokość šířka šírka szélesség"
                  + " enlem lintang vĩđộ широта πλάτος 纬度 緯度 北緯 北纬 위도 العرض عرض רוחב अक्षांश"
                  + " ละติจูด"),
          Role.X,
          Names.set(
              "x e east easting eastings rechtswert ostwert ost este est oost öst itä abscisse"),
          Role.Y,
          Names.set(
              "y n north northing northings hochwert nordwert nord norte noord pohjoinen"
                  + " ordonnée"));

  /** What may be run together with a short stem, as in INTPTLAT, xkoord or utmx. */
  private static final String AFFIX =
      "(intpt|geo|gps|wgs|dd|dec|decimal|map|pos|point|pt|cent|centroid|utm|bng|os|gk|rd|itm|[ck]oord[a-z]*|座標|坐标|좌표)?";

  private static final Pattern AFFIXED = Pattern.compile(AFFIX + "(long?|lng|lat|x|y)" + AFFIX);
  private static final int LONG_STEM = 7;

  private AxisNames() {}

  /** Returns whether a name, all by itself, is that of a coordinate. */
  public static boolean isAxis(String name) {
    String joined = Names.joined(name);
    return (joined.length() > 1
            && STEMS.values().stream().anyMatch(stems -> stems.contains(joined)))
        || Stream.of(Role.LON, Role.LAT)
            .anyMatch(axis -> name.length() <= 24 && !rests(name, axis).isEmpty());
  }

  /**
   * Returns what is left of a name without the axis's word, for each way of finding that in it. The
   * two columns of a pair leave the same.
   */
  static Set<String> rests(String name, Role axis) {
    Set<String> stems = STEMS.get(axis);
    List<String> words = Names.words(name);
    Set<String> rests = new HashSet<>();
    if (stems.contains(String.join("", words))) {
      rests.add("*");
    }
    for (int k = 0; k < words.size(); k++) {
      String word = words.get(k);
      String before = String.join("", words.subList(0, k));
      String after = String.join("", words.subList(k + 1, words.size()));
      Matcher affixed = AFFIXED.matcher(word);
      String stem =
          affixed.matches() && stems.contains(affixed.group(2))
              ? affixed.group(2)
              : stems.stream()
                  .filter(any -> word.equals(any) || (isDistinct(any) && word.contains(any)))
                  .max(Comparator.comparingInt(String::length))
                  .orElse(null);
      if (stem != null) {
        rests.add(before + word.replaceFirst(Pattern.quote(stem), "*") + after);
      }
    }
    return rests;
  }

  /** Returns whether a stem is unlikely to be a part of another word. */
  private static boolean isDistinct(String stem) {
    return stem.length() >= LONG_STEM || stem.charAt(0) >= 0x900;
  }
}
