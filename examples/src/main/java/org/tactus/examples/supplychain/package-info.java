/**
 * A supply chain whose four companies read each other's stock through RTI+. The model knows no RTI.
 */
package org.tactus.examples.supplychain;
