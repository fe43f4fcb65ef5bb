package org.codend.statistics.glm;

/** Normal errors with the identity link: least squares. */
public record Gaussian() implements Family {
  @Override
  public void evaluate(double y, double eta, double shape, Loss loss) {
    loss.set((y - eta) * (y - eta) / 2, eta - y, 1);
  }

  @Override
  public double information(double eta, double shape) {
    return 1;
  }

  @Override
  public double link(double mean) {
    return mean;
  }

  @Override
  public double inverseLink(double eta) {
    return eta;
  }

  @Override
  public double variance(double eta, double shape) {
    return 1;
  }

  @Override
  public double deviance(double y, double eta, double shape) {
    return (y - eta) * (y - eta);
  }

  @Override
  public boolean isExtreme(double y) {
    return false;
  }
}
