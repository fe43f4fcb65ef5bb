id: gulf-king-mackerel
title: King mackerel in the Gulf of Mexico shrimp fishery
synthetic: true
