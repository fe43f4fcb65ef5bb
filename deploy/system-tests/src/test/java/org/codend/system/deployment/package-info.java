/** The packaged services, started as the Helm chart would start them. */
package org.codend.system.deployment;
