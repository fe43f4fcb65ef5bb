# Synthetic outcomes and their logistic fit. Run in this folder: Rscript fixtures.R
set.seed(21)
minutes <- 10 * sample(1:30, 160, TRUE)
died <- rbinom(160, 1, plogis(-4.6815 + 0.0314 * minutes))
write.csv(data.frame(minutes, died), "outcomes.csv", row.names = FALSE, quote = FALSE)

fit <- glm(died ~ minutes, binomial, control = list(epsilon = 1e-14))

# The share dying over these tows, with the error of the coefficients and that of the sample of tows.
m <- fitted(fit)
share <- weighted.mean(m, minutes)
gradient <- colSums(minutes * m * (1 - m) * cbind(1, minutes)) / sum(minutes)
of_tows <- survey::svyratio(~ I(minutes * m), ~minutes, survey::svydesign(~1, weights = ~1, data = data.frame(minutes, m)))
write.csv(data.frame(intercept = coef(fit)[1], slope = coef(fit)[2],
  intercept_se = sqrt(vcov(fit)[1, 1]), slope_se = sqrt(vcov(fit)[2, 2]),
  correlation = cov2cor(vcov(fit))[1, 2], deviance = deviance(fit),
  r_square = 1 - exp((deviance(fit) - fit$null.deviance) / 160),
  somers_d = 2 * survival::concordance(died ~ minutes)$concordance - 1,
  share, share_se = sqrt(drop(gradient %*% vcov(fit) %*% gradient) + c(of_tows$var))), "fit.csv", row.names = FALSE, quote = FALSE)
