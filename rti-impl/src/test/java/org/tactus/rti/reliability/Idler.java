package org.tactus.rti.reliability;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;

/**
 * The federate that {@link Footprint} measures. Its arguments are a designator, whether it creates
 * the federation, and how it waits: {@code evoking}, {@code immediate} or {@code away}. Without
 * arguments it never touches the RTI. It leaves when its input ends.
 */
final class Idler {
  private Idler() {}

  public static void main(String[] args) throws IOException, RTIexception {
    if (args.length == 0) {
      System.out.println("ready 0");
      System.in.readAllBytes();
      return;
    }
    long startNs = System.nanoTime();
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    try {
      rti.connect(
          new NullFederateAmbassador(),
          args[2].equals("immediate") ? CallbackModel.HLA_IMMEDIATE : CallbackModel.HLA_EVOKED,
          args[0]);
    } catch (ConnectionFailed e) {
      print("failed ", startNs);
      return;
    }
    if (args[1].equals("creator")) {
      try {
        rti.createFederationExecution(Puppet.FEDERATION, Idler.class.getResource("Trial.xml"));
      } catch (FederationExecutionAlreadyExists anotherWasFirst) {
        // It has read the model all the same.
      }
    }
    rti.joinFederationExecution("idler", Puppet.FEDERATION);
    print("ready ", startNs);
    while (args[2].equals("evoking") && System.in.available() == 0) {
      rti.evokeMultipleCallbacks(0.1, 0.1);
    }
    System.in.read();
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    rti.disconnect();
  }

  private static void print(String word, long startNs) {
    long tookMs = (System.nanoTime() - startNs) / 1_000_000;
    System.out.print(word);
    System.out.println(tookMs);
  }
}
