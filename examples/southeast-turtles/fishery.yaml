id: southeast-turtles
title: Shrimp trawl fishery of the southeast United States
synthetic: true
