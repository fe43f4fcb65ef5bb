id: gulf-smoothhound
title: Smoothhound sharks in the Gulf of Mexico shrimp fishery
synthetic: true
