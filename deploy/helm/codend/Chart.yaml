apiVersion: v2
name: codend
description: Live, reproducible fisheries bycatch estimation
type: application
version: 0.1.0
appVersion: 0.1.0
