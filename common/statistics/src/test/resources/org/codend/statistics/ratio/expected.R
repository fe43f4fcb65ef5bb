# Prints the reference values of RatioOfMeansTest. Run: Rscript expected.R
suppressMessages({library(survey); library(boot)})
d <- data.frame(y = c(0, 2, 0, 1, 7, 0, 3, 0, 0, 12, 1, 0, 4, 0, 2),
                x = c(5, 11, 3, 8, 21, 6, 9, 2, 14, 17, 7, 4, 12, 10, 6), s = rep(1:2, c(7, 8)), w = 1, fleet = 60)
show <- function(name, value) cat(name, format(as.numeric(value), digits = 15), "\n")
show("linearised", SE(svyratio(~y, ~x, svydesign(~1, weights = ~w, data = d))))
show("corrected", SE(svyratio(~y, ~x, svydesign(~1, fpc = ~fleet, data = d))))
show("two strata", SE(svyratio(~y, ~x, svydesign(~1, strata = ~s, weights = ~w, data = d))))
set.seed(1)
b <- boot(d, function(d, i) sum(d$y[i]) / sum(d$x[i]), 200000)
ci <- boot.ci(b, type = c("perc", "bca"), L = empinf(b, type = "jack"))
show("bootstrap", sd(b$t)); show("percentile", ci$percent[4:5]); show("bca", ci$bca[4:5])
