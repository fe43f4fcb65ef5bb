id: gulf-dolphins
title: Gulf of Mexico shrimp otter trawl fishery
synthetic: true
