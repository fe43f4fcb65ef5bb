# Synthetic tows with and without takes, and R's tests of them. Run in this folder: Rscript fixtures.R
suppressMessages(library(circular))
set.seed(15)
n <- 150
take <- rep(c(1, 0), c(12, n - 12))
tows <- data.frame(take,
  hours = round(rgamma(n, 6, 1.2) + 1.5 * take, 3),
  sea_state = sample(1:4, n, TRUE, c(5, 3, 1.5, 0.5)),
  time = round((rnorm(n, 23, 2.5) + 2 * take) %% 24, 2),
  retrieval = ifelse(take & runif(n) < 0.4, "down", sample(c("up", "down", "cross", "other"), n, TRUE, c(6, 1, 3, 1))),
  area = sample(c("east", "central", "west"), n, TRUE, 1:3))
write.csv(tows, "tows.csv", row.names = FALSE, quote = FALSE)

result <- function(test, statistic, p) data.frame(test, statistic = unname(statistic), p)
anova_of <- function(column) with(oneway.test(tows[[column]] ~ take, var.equal = TRUE), result(paste("anova", column), statistic, p.value))
ks_of <- function(column) with(ks.test(tows[[column]][take == 1], tows[[column]][take == 0], exact = TRUE), result(paste("ks", column), statistic, p.value))
fisher_of <- function(column) result(paste("fisher", column), 0, fisher.test(table(take, tows[[column]]))$p.value)

# R takes kappa from the pooled sample; Zar and Berens take it from within the groups, as Codend does.
angles <- circular(tows$time * pi / 12)
correction <- function(r) 1 + 3 / (8 * A1inv(r))
within <- sum(sapply(0:1, function(t) sum(take == t) * rho.circular(angles[take == t]))) / n
f <- watson.williams.test(angles, take)$statistic / correction(rho.circular(angles)) * correction(within)

# Each factor after all the others.
terms <- drop1(lm(hours ~ factor(sea_state) + retrieval + area, tows), test = "F")[-1, ]

write.csv(rbind(anova_of("hours"), anova_of("sea_state"), ks_of("hours"), ks_of("sea_state"),
  fisher_of("retrieval"), fisher_of("area"),
  result("fisher large", 0, fisher.test(rbind(c(30, 22, 18, 25, 9, 14, 12), c(41, 20, 35, 22, 21, 12, 25)), workspace = 2e8)$p.value),
  result("watson-williams", f, pf(f, 1, n - 2, lower.tail = FALSE)),
  with(suppressWarnings(watson.wheeler.test(angles, take)), result("watson-wheeler", statistic, p.value)),
  result("circular mean", (as.numeric(mean(angles[take == 1])) * 12 / pi) %% 24, 0),
  result("circular sd", sd.circular(angles[take == 1]) * 12 / pi, 0),
  result(paste("term", c("sea_state", "retrieval", "area")), terms[["F value"]], terms[["Pr(>F)"]])),
  "tests.csv", row.names = FALSE, quote = FALSE)

p <- c(0.047, 0.36, 0.89, 0.007, 0.003, 0.94, 0.047, 0.04)
write.csv(data.frame(p, HOLM = p.adjust(p, "holm"), BENJAMINI_HOCHBERG = p.adjust(p, "BH")), "adjusted.csv", row.names = FALSE, quote = FALSE)
