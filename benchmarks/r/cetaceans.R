# The model of ../cetaceans.yaml, refitted by glm in each trip bootstrap.
# Usage: Rscript cetaceans.R FOLDER REPLICATES tows|collapsed
# Reading, tabulating and the first fit are not timed. Every refit starts from the first fit.
library(boot)
arguments <- commandArgs(trailingOnly = TRUE)
read <- function(name) read.csv(file.path(arguments[1], paste0(name, ".csv")))
years <- 2000:2005
zoned <- function(rows) {
  rows$year <- factor(substr(rows$date, 1, 4), years)
  rows$sst_zone <- cut(rows$sst, c(-Inf, 4.44, 6.49, Inf))
  rows$depth_zone <- cut(rows$depth_m, c(-Inf, 142.59, Inf))
  rows$cell <- interaction(rows$sst_zone, rows$depth_zone)
  subset(rows, !is.na(year) & !is.na(cell))
}
tows <- zoned(read("tows"))
fleet <- zoned(read("fleet-effort"))
catches <- subset(read("catches"), species == "white-sided dolphin" & condition != "decomposed")
tow <- factor(paste(catches$trip_id, catches$tow_id), paste(tows$trip_id, tows$tow_id))
tows$takes <- as.vector(tapply(catches$count, tow, sum, default = 0))
tows <- tows[c("trip_id", "cell", "sst_zone", "depth_zone", "takes", "hours")]

# The sampling unit is the part of a trip that lies in one cell.
piece <- as.integer(factor(paste(tows$trip_id, tows$cell)))
pieces <- rowsum(as.matrix(tows[c("takes", "hours")]), piece)
cell <- as.integer(tows$cell)[match(seq_len(nrow(pieces)), piece)]
cells <- expand.grid(sst_zone = levels(tows$sst_zone), depth_zone = levels(tows$depth_zone))
design <- model.matrix(~ sst_zone + depth_zone, cells)
fished <- tapply(24 * fleet$days_fished, list(fleet$year, fleet$cell), sum, default = 0)
fished <- rbind(fished, "2000-2005" = colMeans(fished))

model <- takes ~ sst_zone + depth_zone + offset(log(hours))
first <- coef(glm(model, quasipoisson, tows, control = list(epsilon = 1e-12)))
tows_of <- split(seq_along(piece), piece)
resampled <- switch(arguments[3],
  tows = function(i) list2DF(lapply(tows, `[`, unlist(tows_of[i], use.names = FALSE))),
  collapsed = function(i) cbind(cells, rowsum(pieces[i, ], cell[i]))
)
totals <- function(units, i) {
  fit <- glm(model, quasipoisson, resampled(i), start = first)
  drop(fished %*% exp(design %*% coef(fit)))
}

# boot also fits the data as it is, so the time covers one fit more than the replicates.
replicates <- as.integer(arguments[2])
set.seed(1)
seconds <- system.time(fit <- boot(seq_along(cell), totals, replicates, strata = cell))[["elapsed"]]
limits <- apply(fit$t, 2, quantile, c(0.025, 0.975))
write.csv(row.names = FALSE, file = stdout(), data.frame(
  scenario = "base", group = "white-sided-dolphin", period = rownames(fished), estimate = fit$t0,
  se = apply(fit$t, 2, sd), lower = limits[1, ], upper = limits[2, ],
  seconds = seconds * replicates / (replicates + 1)
))
