package org.codend.statistics.work;

/** Hears from a computation on that computation's thread, and may pause or interrupt it there. */
public interface Supervisor {
  /** The computation holds no lock, and can stop or wait here. */
  void checkpoint();

  /** Of some refits that each cost about the same, so many are done. It is first told of none. */
  void refitted(int done, int all);
}
