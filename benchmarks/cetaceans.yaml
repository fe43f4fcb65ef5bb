# The white-sided dolphin example without its screening, candidates and cross-validation.
id: refits
title: Bootstrap refits of one model
years: [2000, 2005]
effort:
  observed: {column: hours, unit: hour}
  fleet: {column: days_fished, unit: day}
strata:
  sst_zone: {from: sst, levels: {low: "(,4.44]", mid: "(4.44,6.49]", high: "(6.49,)"}}
  depth_zone: {from: depth_m, levels: {shallow: "(,142.59]", deep: "(142.59,)"}}
catch: {drop: {condition: [decomposed]}}
rates:
  method: model
  by: [sst_zone, depth_zone]
  model: {family: quasi-poisson, terms: [sst_zone, depth_zone], folds: 0}
groups:
  white-sided-dolphin: {species: [white-sided dolphin]}
periods: {2000-2005: [2000, 2005]}
uncertainty: {method: bootstrap, interval: percentile, replicates: 1000}
