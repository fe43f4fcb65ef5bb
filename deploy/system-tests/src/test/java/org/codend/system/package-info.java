/** Tests of the packaged services, over real Kafka, PostgreSQL and Keycloak. */
package org.codend.system;
