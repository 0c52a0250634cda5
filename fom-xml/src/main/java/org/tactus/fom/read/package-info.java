/**
 * Reads 1516-2010 and 1516-2000 XML and HLA 1.3 FED files into modules. It opens the file that it
 * is given and nothing else. This is the only package that loads JAXB, and only for an XML file.
 */
package org.tactus.fom.read;
