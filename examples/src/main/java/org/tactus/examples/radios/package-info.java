/**
 * Data distribution management: radios that hear each other by frequency and position. Standard API
 * only.
 */
package org.tactus.examples.radios;
