/**
 * The executive's side of declaration management: it records publications and subscriptions, and
 * sets off what follows from them in the object, ownership and DDM parts.
 */
package org.tactus.rti.executive.declaration;
