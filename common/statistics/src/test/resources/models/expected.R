# Writes tows.csv (synthetic) and expected.csv. Run from this folder: Rscript expected.R
suppressMessages({library(MASS); library(pscl); library(rpart); library(statmod)})
set.seed(3)
n <- 480
d <- data.frame(trip = rep(0:59, each = 8), area = sample(c("east", "north", "west"), n, TRUE),
  season = sample(c("summer", "winter"), n, TRUE), port = sample(letters[1:8], n, TRUE),
  depth = round(runif(n, 20, 300)), hours = round(runif(n, 1, 6), 1))
mu <- with(d, hours * exp(-3.4 + 0.7 * (area == "north") - 0.5 * (season == "winter") + 0.4 * log(depth) +
  0.9 * (depth > 120 & depth < 190) + 0.6 * (port %in% c("b", "f")) - 0.8 * (port %in% c("c", "g"))))
d$count <- rnegbin(n, mu, 1.5) * rbinom(n, 1, 0.75)
d$take <- as.integer(d$count > 2)
d$kg <- round(sapply(d$count, function(k) sum(rgamma(k, 1.2, 0.5))), 3)
write.csv(d, "tows.csv", row.names = FALSE, quote = FALSE)

rows <- NULL
put <- function(case, ...) for (name in names(list(...))) rows <<- rbind(rows,
  data.frame(case, name, values = paste(sprintf("%.12g", list(...)[[name]]), collapse = " ")))
tight <- glm.control(1e-14, 500)
model <- function(y, x = "area + season + log(depth)", offset = TRUE)
  as.formula(paste(y, "~", x, if (offset) "+ offset(log(hours))"))
part <- function(case, m) put(case, coefficients = coef(m), errors = sqrt(diag(vcov(m))), deviance = deviance(m),
  dispersion = sum(residuals(m, "pearson")^2) / df.residual(m))
first <- 1:12
whole <- function(case, expected, loglik, k, cumulative)
  put(case, total = sum(expected), aic = -2 * loglik + 2 * k, bic = -2 * loglik + k * log(n),
    aicc = -2 * loglik + 2 * k * n / (n - k - 1), cumulative = cumulative[first])

p <- glm(model("count"), poisson, d, control = tight)
q <- glm(model("count"), quasipoisson, d, control = tight)
for (case in c("poisson", "quasi-poisson")) {
  part(case, if (case == "poisson") p else q)
  whole(case, fitted(p), logLik(p), 5, ppois(d$count, fitted(p)))
}
put("partial", depth = residuals(q, "partial")[first, "log(depth)"], area = residuals(q, "partial")[first, "area"])
part("interactions", glm(model("count", "area * season + area:depth"), quasipoisson, d, control = tight))
put("reweighted", coefficients = coef(glm(model("count"), poisson, d, weights = trip %% 3, control = tight)))

m <- glm.nb(model("count"), d, control = glm.control(1e-12, 500))
part("negative-binomial", m); put("negative-binomial", theta = m$theta)
whole("negative-binomial", fitted(m), logLik(m), 6, pnbinom(d$count, m$theta, mu = fitted(m)))

m <- zeroinfl(count ~ area + season + log(depth) + offset(log(hours)) | 1, d, reltol = 1e-16)
zero <- plogis(coef(m, "zero")); lambda <- predict(m, type = "count")
put("zero-inflated-poisson", coefficients = coef(m, "count"), errors = sqrt(diag(vcov(m, "count"))),
  deviance = 2 * (sum(dpois(d$count, d$count, log = TRUE)) - logLik(m)),
  dispersion = sum(residuals(m, "pearson")^2) / m$df.residual)
whole("zero-inflated-poisson", fitted(m), logLik(m), 6, zero + (1 - zero) * ppois(d$count, lambda))

m <- glm(model("take"), quasibinomial, d, control = tight)
part("quasi-binomial", m)
whole("quasi-binomial", predict(m, transform(d, hours = mean(hours)), "response") / mean(d$hours) * d$hours,
  -deviance(m) / 2, 5, pbinom(d$take, 1, fitted(m)))

# The Tweedie distribution, straight from its definition as a Poisson number of gamma amounts.
mixture <- function(f, y, mu, phi, power) mapply(function(y, mu) {
  events <- mu^(2 - power) / (phi * (2 - power))
  if (y == 0) return(exp(-events))
  sum(dpois(1:150, events) * f(y, 1:150 * (2 - power) / (power - 1), scale = phi * (power - 1) * mu^(power - 1))) +
    if (identical(f, pgamma)) exp(-events) else 0
}, y, mu)
tweedie_at <- function(power) {
  m <- glm(model("kg"), tweedie(power, 0), d, control = tight)
  c(list(m = m), optimize(function(phi) sum(log(mixture(dgamma, d$kg, fitted(m), phi, power))), c(1, 20), maximum = TRUE, tol = 1e-9))
}
t <- tweedie_at(1.4)
part("tweedie", t$m)
whole("tweedie", fitted(t$m), t$objective, 6, mixture(pgamma, d$kg, fitted(t$m), t$maximum, 1.4))
put("tweedie", power = optimize(function(power) tweedie_at(power)$objective, c(1.1, 1.9), maximum = TRUE, tol = 1e-6)$maximum)

positive <- subset(d, kg > 0)
b <- glm(model("kg > 0", offset = FALSE), binomial("probit"), d, control = tight)
m <- lm(model("log(kg / hours)", offset = FALSE), positive)
part("delta-lognormal", b); part("delta-lognormal positive", m)
whole("delta-lognormal", d$hours * fitted(b) * exp(predict(m, d) + sigma(m)^2 / 2), logLik(b) + logLik(m) - sum(log(positive$kg)), 11,
  1 - fitted(b) + fitted(b) * plnorm(d$kg / d$hours, predict(m, d), sqrt(deviance(m) / nrow(positive))))
b <- glm(model("kg > 0", offset = FALSE), binomial, d, control = tight)
m <- glm(model("kg"), Gamma("log"), positive, control = tight)
part("delta-gamma", b); part("delta-gamma positive", m)
spread <- deviance(m) / nrow(positive)
whole("delta-gamma", fitted(b) * predict(m, d, "response"), logLik(b) + logLik(m), 11,
  1 - fitted(b) + fitted(b) * pgamma(d$kg, 1 / spread, scale = predict(m, d, "response") * spread))

m <- lm(model("log10(count / hours + 1)", offset = FALSE), d)
cpue <- pmax(0, 10^(fitted(m) + log(10) / 2 * sigma(m)^2) - 1)
part("log-cpue", m)
whole("log-cpue", d$hours * cpue, logLik(m), 6, pnorm(residuals(m), 0, sqrt(deviance(m) / n)))
K <- log(10)^2 * predict(m, se.fit = TRUE)$se.fit^2; C <- log(10)^4 / 2 * sigma(m)^4 / df.residual(m)
put("log-cpue", variance = ((cpue + 1)^2 * (K + C - K * C))[first])

for (x in c("area", "season", "port", "depth", "log(depth)")) {
  m <- glm(model("count", x), quasipoisson, d, control = tight); a <- anova(m, test = "F")
  put(paste("screen", x), row = c(df.residual(m), deviance(m), AIC(glm(model("count", x), poisson, d)), summary(m)$dispersion, a$F[2], a$`Pr(>F)`[2]))
}

held <- numeric(n)
for (fold in 0:4) held[d$trip %% 5 == fold] <-
  predict(glm(model("count"), poisson, d[d$trip %% 5 != fold, ], control = tight), d[d$trip %% 5 == fold, ], "response")
error <- rowsum(held - d$count, d$trip)
put("cross-validation", row = c(sqrt(mean(error^2)), mean(abs(error)), sum(held) / sum(d$count)))

for (x in c("depth", "port")) {
  tree <- rpart(as.formula(paste("cbind(hours, count) ~", x)), d, method = "poisson", parms = list(shrink = 0),
    control = rpart.control(minbucket = 20, minsplit = 40, cp = 1e-4, xval = 0, maxcompete = 0, maxsurrogate = 0))
  sizes <- tree$cptable[tree$cptable[, "nsplit"] %in% 1:4, , drop = FALSE]
  put(paste("tree", x), leaves = sizes[, "nsplit"] + 1)
  for (i in seq_len(nrow(sizes))) {
    aic <- sizes[1:i, "rel error"] * tree$frame$dev[1] + 2 * sizes[1:i, "nsplit"]
    pruned <- prune(tree, sizes[which.min(aic), "CP"] * 1.0001)
    case <- paste("tree", x, sizes[i, "nsplit"] + 1)
    if (x == "depth") put(case, cuts = sort(pruned$splits[, "index"]))
    else put(case, classes = as.integer(factor(predict(pruned, data.frame(port = letters[1:8])))) - 1)
  }
}

# Finney's G by its closed form in the modified Bessel function, which shares nothing with the series.
G <- function(m, t) { v <- (m - 1) / 2; z <- (m - 1)^2 * t / (2 * m); gamma(v) * z^((1 - v) / 2) * besselI(2 * sqrt(z), v - 1) }
for (size in c(12, 200)) {
  x <- (d$kg / d$hours)[1:size]; y <- log(x[x > 0]); k <- length(y)
  put(paste("delta", size), simple = k / size * exp(mean(y) + var(y) / 2), pennington = k / size * exp(mean(y)) * G(k, var(y) / 2),
    variance = k / size * exp(2 * mean(y)) * (k / size * G(k, var(y) / 2)^2 - (k - 1) / (size - 1) * G(k, (k - 2) / (k - 1) * var(y))))
}
write.csv(rows, "expected.csv", row.names = FALSE, quote = FALSE)
