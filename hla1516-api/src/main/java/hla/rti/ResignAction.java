package hla.rti;

/** What becomes of a resigning federate's instances and attributes. */
public class ResignAction {
  public static final int RELEASE_ATTRIBUTES = 1;
  public static final int DELETE_OBJECTS = 2;
  public static final int DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES = 3;
  public static final int NO_ACTION = 4;

  public ResignAction() {}
}
