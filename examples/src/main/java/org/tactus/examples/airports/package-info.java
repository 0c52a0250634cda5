/**
 * An event-driven network of airports. {@link org.tactus.examples.airports.Airport} is the model
 * and knows no RTI; the same model runs sequentially and as one federate for each airport.
 */
package org.tactus.examples.airports;
