id: sound-gillnet
title: A made-up coastal gillnet fishery
synthetic: true
