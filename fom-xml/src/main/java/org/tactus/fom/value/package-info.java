/** Shows attribute and parameter values to people, by the model's datatypes. Uses the model. */
package org.tactus.fom.value;
