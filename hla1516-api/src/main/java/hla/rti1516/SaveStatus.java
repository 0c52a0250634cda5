package hla.rti1516;

import java.io.Serializable;

/** The stages of a federate in a save. */
public final class SaveStatus implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final SaveStatus FEDERATE_INSTRUCTED_TO_SAVE =
      new SaveStatus("FEDERATE_INSTRUCTED_TO_SAVE");
  public static final SaveStatus FEDERATE_SAVING = new SaveStatus("FEDERATE_SAVING");
  public static final SaveStatus FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE =
      new SaveStatus("FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE");
  public static final SaveStatus NO_SAVE_IN_PROGRESS = new SaveStatus("NO_SAVE_IN_PROGRESS");

  private final String name;

  private SaveStatus(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public SaveStatus(SaveStatus other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SaveStatus that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
