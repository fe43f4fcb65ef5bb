id: northeast-cetaceans
title: Northeast US bottom trawl fishery
synthetic: true
