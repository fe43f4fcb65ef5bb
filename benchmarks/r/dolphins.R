# The dolphin study with boot. Usage: Rscript dolphins.R FOLDER REPLICATES
# Reading and tabulating are not timed; resampling, the jackknife and the BCa limits are.
library(boot)
arguments <- commandArgs(trailingOnly = TRUE)
read <- function(name) read.csv(file.path(arguments[1], paste0(name, ".csv")))
replicates <- as.integer(arguments[2])
years <- 1997:2011

tows <- read("tows")
trips <- read("trips")
catches <- subset(read("catches"), condition != "alive")
fleet <- subset(read("fleet-effort"), year %in% years)

recorded <- ave(tows$hours, tows$trip_id, FUN = length)
missed <- trips$unobserved_tows[match(tows$trip_id, trips$trip_id)]
tows$effort <- tows$hours * (recorded + missed) / recorded
tows <- subset(tows, program == "NMFS" & gear == "otter" & substr(date, 1, 4) %in% years)
tows$area <- as.character(cut(tows$stat_zone, c(0, 9, 12, 17, 21), c("FL", "AL/MS", "LA", "TX")))
tows$season <- (as.integer(substr(tows$date, 6, 7)) - 1) %/% 4 + 1
tows$depth_zone <- ifelse(tows$depth_ft <= 60, "nearshore", "offshore")
caught <- function(species) {
  rows <- catches[catches$species %in% species, ]
  tow <- factor(paste(rows$trip_id, rows$tow_id), paste(tows$trip_id, tows$tow_id))
  as.vector(tapply(rows$count, tow, sum, default = 0))
}

stocks <- with(fleet, list(
  "Tt Shelf" = depth_zone == "offshore",
  "Tt Western Coastal" = depth_zone == "nearshore" & area %in% c("TX", "LA"),
  "Tt Northern Coastal" = depth_zone == "nearshore" & area == "AL/MS",
  "Tt Eastern Coastal" = depth_zone == "nearshore" & area == "FL",
  "Tt TX BSE" = depth_zone == "inshore" & area == "TX",
  "Tt LA BSE" = depth_zone == "inshore" & area == "LA",
  "Tt AL/MS BSE" = depth_zone == "inshore" & area == "AL/MS",
  "Tt FL BSE" = depth_zone == "inshore" & area == "FL",
  "Sf Northern GoM" = depth_zone != "inshore"
))
periods <- c(years, "2007-2011")

# A scenario's trip pieces, and the fleet hours by which each total weighs each rate.
prepare <- function(areas, unidentified) {
  stratum_of <- function(rows) {
    area <- if (areas == 2) ifelse(rows$area == "FL", "FL", "western") else rows$area
    paste(area, rows$season, sub("inshore", "nearshore", rows$depth_zone))
  }
  stratum <- factor(stratum_of(tows))
  takes <- sapply(c("bottlenose", "spotted"), function(species) {
    caught(c(species, if (species == unidentified) "unidentified"))
  })
  piece <- paste(tows$trip_id, stratum)
  weights <- lapply(names(stocks), function(stock) {
    rows <- fleet[stocks[[stock]], ]
    cells <- list(factor(rows$year, years), factor(stratum_of(rows), levels(stratum)))
    hours <- tapply(24 * rows$days_fished, cells, sum, default = 0)
    hours <- rbind(hours, colMeans(hours[years >= 2007, ]))
    if (startsWith(stock, "Tt")) cbind(hours, 0 * hours) else cbind(0 * hours, hours)
  })
  list(
    pieces = rowsum(cbind(effort = tows$effort, takes), piece, reorder = FALSE),
    stratum = as.integer(stratum)[!duplicated(piece)],
    weights = do.call(rbind, weights)
  )
}

estimate <- function(data) {
  totals <- function(pieces, i) {
    sums <- rowsum(pieces[i, ], data$stratum[i])
    drop(data$weights %*% c(sums[, -1] / sums[, 1]))
  }
  fit <- boot(data$pieces, totals, R = replicates, strata = data$stratum)

  # One jackknife serves every total; boot.ci would otherwise repeat it for each.
  size <- ave(data$stratum, data$stratum, FUN = length)
  influence <- t(sapply(seq_along(size), function(i) {
    if (size[i] == 1) 0 * fit$t0 else (size[i] - 1) * (fit$t0 - totals(data$pieces, -i))
  }))
  influence <- influence - (rowsum(influence, data$stratum)[data$stratum, ] / size)
  limits <- sapply(seq_along(fit$t0), function(k) {
    if (fit$t0[k] == 0) return(c(NA, NA))
    suppressWarnings(boot.ci(fit, index = k, type = "bca", L = influence[, k] / size))$bca[4:5]
  })
  data.frame(
    group = rep(names(stocks), each = length(periods)), period = periods, estimate = fit$t0,
    se = ifelse(fit$t0 > 0, apply(fit$t, 2, sd), NA),
    lower = limits[1, ], upper = limits[2, ], row.names = NULL
  )
}

scenarios <- expand.grid(unidentified = c("bottlenose", "spotted"), areas = c(4, 2), stringsAsFactors = FALSE)
prepared <- Map(prepare, scenarios$areas, scenarios$unidentified)
set.seed(1)
seconds <- system.time(results <- lapply(prepared, estimate))[["elapsed"]]
labels <- paste0(scenarios$areas, "-area-", scenarios$unidentified)
table <- do.call(rbind, Map(cbind, scenario = labels, results, seconds = seconds))
write.csv(table, stdout(), row.names = FALSE, na = "")
