# Synthetic distances, and detection functions fitted to them. Run in this folder: Rscript fixtures.R
set.seed(2)
w <- 629
x <- runif(900, 0, w)
x <- round(x[runif(900) < exp(-x^2 / (2 * 330^2)) * (1 - 0.5 * (x / w)^4)][1:160], 1)
write.csv(data.frame(distance = x), "distances.csv", row.names = FALSE, quote = FALSE)

edges <- c(0, 83, 132, 192, 272, 396, w)
keys <- list(
  HALF_NORMAL = list(start = 5.5, at = function(x, p) exp(-x^2 / (2 * exp(2 * p[1])))),
  HAZARD_RATE = list(start = c(5.5, 1), at = function(x, p) 1 - exp(-(x / exp(p[1]))^-exp(p[2]))))

fit <- function(key, adjustments, binned) {
  k <- length(keys[[key]]$start)
  g <- function(x, p) keys[[key]]$at(x, p) * (1 + if (adjustments) p[k + 1] * (x / w)^4 else 0)
  area <- function(p, from = 0, to = w) integrate(g, from, to, p = p, rel.tol = 1e-12)$value
  cuts <- if (binned) edges else seq(0, w, length.out = round(sqrt(length(x))) + 1)
  counts <- as.vector(table(cut(x, cuts, include.lowest = TRUE)))
  shares <- function(p) mapply(area, head(cuts, -1), cuts[-1], MoreArgs = list(p = p)) / area(p)
  loss <- function(p) if (binned) -sum(counts * log(shares(p))) else -sum(log(g(x, p) / area(p)))
  best <- suppressWarnings(nlminb(c(keys[[key]]$start, rep(0, adjustments)), loss))
  p <- best$par
  stopifnot(diff(c(g(0:w, p), 0)) <= 0)  # so that the constraint on shape does not bind
  slope <- sapply(seq_along(p), function(i) {
    step <- 1e-5 * (seq_along(p) == i)
    (area(p + step) - area(p - step)) / 2e-5
  })
  information <- optimHess(p, loss, control = list(ndeps = rep(1e-4, length(p))))
  chi <- sum((counts - length(x) * shares(p))^2 / (length(x) * shares(p)))
  data.frame(key, adjustments, binned, half_width = area(p),
    cv = sqrt(drop(slope %*% solve(information, slope))) / area(p),
    aic = 2 * best$objective + 2 * length(p), chi_square = chi,
    p = pchisq(chi, length(counts) - 1 - length(p), lower.tail = FALSE))
}
models <- expand.grid(key = names(keys), adjustments = 0:1, binned = c(FALSE, TRUE), stringsAsFactors = FALSE)
write.csv(do.call(rbind, do.call(Map, c(fit, models))), "fits.csv", row.names = FALSE, quote = FALSE)
