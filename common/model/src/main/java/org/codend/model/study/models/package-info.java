/** The study's regression models, reference years and comparison of methods. */
package org.codend.model.study.models;
