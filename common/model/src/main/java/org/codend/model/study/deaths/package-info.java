/** The study's surveys, filled-in rates, mortality and risk factors. */
package org.codend.model.study.deaths;
