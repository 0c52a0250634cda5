package hla.rti;

/** The time type that a federate brings to a join. */
public class MobileFederateServices {
  public LogicalTimeFactory _timeFactory;
  public LogicalTimeIntervalFactory _intervalFactory;

  public MobileFederateServices(
      LogicalTimeFactory timeFactory, LogicalTimeIntervalFactory intervalFactory) {
    _timeFactory = timeFactory;
    _intervalFactory = intervalFactory;
  }
}
