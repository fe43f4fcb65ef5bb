# Reference values for GammaIntervalTest and RatePosteriorTest. Run: Rscript expected.R
options(digits = 10)

for (y in c(1, 3, 100)) cat("exact Poisson", y, poisson.test(y)$conf.int, "\n")

# Two clustered strata: 2 takes at weight 100, 1 at weight 20, fleet effort 1000 and 3000, d = 2.
m <- 220
v <- 2 * (2 * 100^2 + 20^2)
for (w in c(typical = 2 * (1000 * 100 + 3000 * 20) / 4000, heavy_trip = 1.8 * 100)) {
  shape <- c(m^2 / v, (m + w)^2 / (v + w^2))
  rate <- c(m / v, (m + w) / (v + w^2))
  cat("two strata", qgamma(c(0.025, 0.975), shape, rate), mean(pgamma(500, shape, rate, lower.tail = FALSE)), "\n")
}

# Partial pooling, by adaptive quadrature over the common mean and the CV between strata.
pooled <- function(y, e) {
  over <- function(f) integrate(Vectorize(function(cv) integrate(Vectorize(function(x) {
    mu <- exp(x)
    sqrt(mu) * prod(dnbinom(y, size = cv^-2, mu = mu * e)) * f(cv^-2, mu)
  }), -35, 20, subdivisions = 2000, rel.tol = 1e-8, abs.tol = 0)$value), 0, 1.5, abs.tol = 0)$value
  sapply(seq_along(y), function(h) over(function(a, mu) (a + y[h]) / (a / mu + e[h]))) / over(function(a, mu) 1)
}
cat("pooled", pooled(c(0, 2, 9), c(50, 200, 100)), "\n")
cat("pooled, no take", pooled(c(0, 0, 0), c(50, 200, 100)), "\n")
