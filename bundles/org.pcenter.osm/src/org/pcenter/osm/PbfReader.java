package org.pcenter.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/**
 * Reads the PBF format. The library's own stream takes a file that is cut short for a whole one.
 */
final class PbfReader {
  /** The format's limit for a block, packed or not. */
  private static final int MOST_BYTES = 32 << 20;

  private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");
  private static final double NANO = 1e9;

  private final InputStream in;
  private final Survey survey;
  private Osmformat.PrimitiveBlock block;
  private String[] strings;

  PbfReader(InputStream in, Survey survey) {
    this.in = in;
    this.survey = survey;
  }

  void read() throws IOException {
    try {
      for (byte[] length = in.readNBytes(4); length.length > 0; length = in.readNBytes(4)) {
        if (length.length < 4) {
          throw new EOFException();
        }
        Fileformat.BlobHeader header =
            Fileformat.BlobHeader.parseFrom(bytes(ByteBuffer.wrap(length).getInt()));
        byte[] data = unpack(Fileformat.Blob.parseFrom(bytes(header.getDatasize())));
        switch (header.getType()) {
          case "OSMHeader" -> header(Osmformat.HeaderBlock.parseFrom(data));
          case "OSMData" -> data(Osmformat.PrimitiveBlock.parseFrom(data));
          default -> throw new EOFException();
        }
      }
    } catch (InvalidProtocolBufferException | IndexOutOfBoundsException e) {
      throw new IOException("it is damaged; download it again", e);
    }
    survey.requireNoLostWays();
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(Math.max(0, Math.min(count, MOST_BYTES)));
    if (bytes.length != count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static byte[] unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new IOException(
          "its blocks are not packed with zlib; write it again with the usual compression");
    }
    try (InputStream packed = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] data = packed.readNBytes(MOST_BYTES);
      if (data.length != blob.getRawSize()) {
        throw new EOFException();
      }
      return data;
    }
  }

  private void header(Osmformat.HeaderBlock header) throws IOException {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!KNOWN_FEATURES.contains(feature)) {
        throw new IOException(
            feature.equals("HistoricalInformation")
                ? "it holds the map's whole history; use an extract of one day"
                : "it needs the PBF feature " + feature + ", which is not known");
      }
    }
    if (header.hasBbox()) {
      Osmformat.HeaderBBox box = header.getBbox();
      survey.declare(
          new Bounds(
              box.getLeft() / NANO,
              box.getBottom() / NANO,
              box.getRight() / NANO,
              box.getTop() / NANO));
    }
    if (header.getOsmosisReplicationTimestamp() > 0) {
      survey.declare(Instant.ofEpochSecond(header.getOsmosisReplicationTimestamp()));
    }
  }

  private void data(Osmformat.PrimitiveBlock next) {
    block = next;
    strings =
        block.getStringtable().getSList().stream()
            .map(ByteString::toStringUtf8)
            .toArray(String[]::new);
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      dense(group.getDense());
      for (Osmformat.Node node : group.getNodesList()) {
        edited(node.getInfo().getTimestamp());
        node(
            node.getId(),
            node.getLon(),
            node.getLat(),
            tags(node.getKeysList(), node.getValsList()));
      }
      group.getWaysList().forEach(this::way);
      group.getRelationsList().forEach(this::relation);
    }
  }

  private void dense(Osmformat.DenseNodes nodes) {
    long id = 0;
    long lon = 0;
    long lat = 0;
    long time = 0;
    int at = 0;
    for (int k = 0; k < nodes.getIdCount(); k++) {
      id += nodes.getId(k);
      lon += nodes.getLon(k);
      lat += nodes.getLat(k);
      if (k < nodes.getDenseinfo().getTimestampCount()) {
        time += nodes.getDenseinfo().getTimestamp(k);
        edited(time);
      }
      Map<String, String> tags = Map.of();
      // Pairs of key and value follow one another, and a 0 ends each node's.
      for (; at < nodes.getKeysValsCount() && nodes.getKeysVals(at) != 0; at += 2) {
        tags = tags.isEmpty() ? new HashMap<>() : tags;
        tags.put(strings[nodes.getKeysVals(at)], strings[nodes.getKeysVals(at + 1)]);
      }
      at++;
      node(id, lon, lat, tags);
    }
  }

  private void node(long id, long lon, long lat, Map<String, String> tags) {
    survey.node(
        id,
        (block.getLonOffset() + block.getGranularity() * lon) / NANO,
        (block.getLatOffset() + block.getGranularity() * lat) / NANO,
        tags);
  }

  private void way(Osmformat.Way way) {
    long[] nodes = new long[way.getRefsCount()];
    long id = 0;
    for (int k = 0; k < nodes.length; k++) {
      id += way.getRefs(k);
      nodes[k] = id;
    }
    edited(way.getInfo().getTimestamp());
    survey.way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
  }

  private void relation(Osmformat.Relation relation) {
    List<OsmVisitor.Member> members = new ArrayList<>();
    long id = 0;
    for (int k = 0; k < relation.getMemidsCount(); k++) {
      id += relation.getMemids(k);
      members.add(
          new OsmVisitor.Member(
              OsmVisitor.Kind.valueOf(relation.getTypes(k).name()),
              id,
              strings[relation.getRolesSid(k)]));
    }
    edited(relation.getInfo().getTimestamp());
    survey.relation(
        relation.getId(), members, tags(relation.getKeysList(), relation.getValsList()));
  }

  private void edited(long timestamp) {
    survey.edited(timestamp * block.getDateGranularity() / 1000);
  }

  private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
    Map<String, String> tags = new HashMap<>();
    for (int k = 0; k < keys.size(); k++) {
      tags.put(strings[keys.get(k)], strings[values.get(k)]);
    }
    return tags;
  }
}
