package org.tactus.rti.mom;

import java.util.List;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.Report;

/** Why the RTI did not carry out a MOM interaction. It becomes an HLAreportMOMexception. */
public final class MomFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean parameterError;

  private MomFailure(String message, boolean parameterError) {
    super(message);
    this.parameterError = parameterError;
  }

  public static MomFailure ofParameter(String name, String fault) {
    return new MomFailure("The parameter " + name + " " + fault, true);
  }

  public static MomFailure ofPrecondition(String message) {
    return new MomFailure(message, false);
  }

  /** The report on the failure of an interaction of the class with this full name. */
  public Report report(String interaction) {
    return new Report(
        "HLAreportMOMexception",
        List.of(
            new Datum("HLAservice", MomData.text(interaction)),
            new Datum("HLAexception", MomData.text(String.valueOf(getMessage()))),
            new Datum("HLAparameterError", MomData.flag(parameterError))));
  }
}
