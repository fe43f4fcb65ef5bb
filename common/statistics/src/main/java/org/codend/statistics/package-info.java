/** Numerical methods: arrays in, records out. Nothing here knows of files, studies or services. */
package org.codend.statistics;
