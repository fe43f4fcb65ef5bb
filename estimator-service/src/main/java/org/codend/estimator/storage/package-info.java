/** Each study's stratified data: written as events arrive, and read back by what has changed. */
package org.codend.estimator.storage;
