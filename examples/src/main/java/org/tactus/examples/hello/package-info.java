/**
 * Hello world: time-stepped countries that tell each other their populations. Standard API only.
 */
package org.tactus.examples.hello;
