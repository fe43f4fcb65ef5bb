/** What travels on each Kafka topic. */
package org.codend.model.events;
