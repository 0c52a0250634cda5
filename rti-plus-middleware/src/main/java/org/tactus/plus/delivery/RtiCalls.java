/** A wrapper's own use of the RTI. */
@FunctionalInterface
public interface RtiCalls {
  /** Makes the calls. */
  void run() throws RTIexception;
}
