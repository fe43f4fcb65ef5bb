# Reference values for GammaIntervalTest and RatePosteriorTest. Run: Rscript expected.R
options(digits = 10)

# The mid-p Poisson interval, from the Poisson distribution itself.
midp <- function(y, p) uniroot(function(m) ppois(y - 1, m) + dpois(y, m) / 2 - p, c(1e-9, 1e4), tol = 1e-13)$root
for (y in c(1, 3, 100)) cat("mid-p", y, midp(y, 0.975), midp(y, 0.025), "\n")

# Two clustered strata: 2 takes at weight 100, 1 at weight 20, fleet effort 1000 and 3000, d = 2.
mixture <- function(x, m, v, w) (pgamma(x, m^2 / v, m / v) + pgamma(x, (m + w)^2 / (v + w^2), (m + w) / (v + w^2))) / 2
cdf <- function(x) mixture(x, 220, 2 * (2 * 100^2 + 20^2), 2 * (1000 * 100 + 3000 * 20) / 4000)
cat("two strata", sapply(c(0.025, 0.975), function(p) uniroot(function(x) cdf(x) - p, c(0, 1e4), tol = 1e-12)$root), 1 - cdf(500), "\n")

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
