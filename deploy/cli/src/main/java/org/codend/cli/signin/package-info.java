/** Bearer tokens: for a sample user of the local stack, a person, or a scheduled job. */
package org.codend.cli.signin;
