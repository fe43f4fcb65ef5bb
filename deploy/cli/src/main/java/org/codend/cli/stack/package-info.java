/** The local stack: Kafka, PostgreSQL, Keycloak and the four services as processes on loopback. */
package org.codend.cli.stack;
