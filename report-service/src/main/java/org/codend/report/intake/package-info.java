/** Takes results and notices of submissions off Kafka and into the store. */
package org.codend.report.intake;
