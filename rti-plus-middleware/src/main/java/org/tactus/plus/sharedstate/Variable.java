package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.ObjectInstanceHandle;

/** An instance attribute that is shared. */
record Variable(ObjectInstanceHandle instance, AttributeHandle attribute) {}
