package org.pcenter.algorithms.auto.internal.piercing;

/** The best move of a step so far, and the disc that it has to end in. */
final class Move {
  static final long NONE = Long.MIN_VALUE;

  // The disc.
  double centreX;
  double centreY;
  double square;

  long gain;
  int seat;
  int site;
  double x;
  double y;

  void begin(double discX, double discY, double discSquare) {
    centreX = discX;
    centreY = discY;
    square = discSquare;
    gain = NONE;
  }

  void take(long itsGain, int itsSeat, int itsSite, double toX, double toY) {
    gain = itsGain;
    seat = itsSeat;
    site = itsSite;
    x = toX;
    y = toY;
  }
}
