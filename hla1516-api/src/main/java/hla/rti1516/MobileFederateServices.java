package hla.rti1516;

import java.io.Serializable;

/** The time type that a federate brings to a join. */
public final class MobileFederateServices implements Serializable {
  private static final long serialVersionUID = 1L;

  public LogicalTimeFactory _timeFactory;
  public LogicalTimeIntervalFactory _intervalFactory;

  public MobileFederateServices(
      LogicalTimeFactory timeFactory, LogicalTimeIntervalFactory intervalFactory) {
    _timeFactory = timeFactory;
    _intervalFactory = intervalFactory;
  }
}
