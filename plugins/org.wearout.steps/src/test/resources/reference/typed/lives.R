# The values typed in the tests of life data and accelerated tests.
source("typed.R"); source("../likelihood.R")
ratio <- function(larger, smaller) 2 * (tail(larger$loglik, 1) - tail(smaller$loglik, 1))
both_sides <- function(deviance, estimate, reach) sapply(c(-reach, reach), function(end) root(function(x) deviance(x) - Z^2, sort(estimate + c(0, end))))

shape <- function(f, d) 1 / aft(f, d)$scale
blank <- aft(Surv(Hours, Mode == "Seal") ~ 1, case("blank-mode")); counted <- aft(Surv(months, failed) ~ 1, case("count-column"), weights = Quantity)
typed("ExportedTablesTest", shape(Surv(hours) ~ 1, head(case("totals-row-lives"), -1)), shape(Surv(hours, 1 - censored) ~ 1, case("censored-flag")),
      coef(blank), blank$scale, coef(counted), counted$scale,
      coef(aft(Surv(hours, event) ~ as.numeric(sub(" mm", "", diameter)), case("units-in-cells")))[2])

# The B10 life's limits, by Wald and by likelihood ratio.
d <- transform(case("small-weibull"), time = hours, status = failed)
b10 <- predict(aft(Surv(time, status) ~ 1, d), d[1, ], type = "uquantile", p = 0.1, se.fit = TRUE)
profile <- function(b) optimize(function(s) sum(loglik_rows(d, b - exp(s) * SEV$q(0.1), exp(s), SEV)), c(-4, 2), maximum = TRUE, tol = 1e-10)$objective
typed("LifeDataAnalysisTest", exp(b10$fit - Z * b10$se.fit), exp(both_sides(function(b) 2 * (profile(b10$fit) - profile(b)), b10$fit, 1.5)),
      qt(0.975, 4), qchisq(c(0.025, 0.975), 4), qchisq(c(0.025, 0.975), 6))

d <- case("accel-spread")
typed("UseLifeTest", pchisq(ratio(aft(Surv(exit, event) ~ factor(temp) + strata(temp), d), aft(Surv(exit, event) ~ factor(temp), d)), 2, lower.tail = FALSE))

d <- data.frame(load = rep(1:3, c(4, 4, 5)), volts = c(rep(c(5, 5, 9, 9), 3), 9), hours = c(410, 655, 302, 519, 233, 391, 148, 287, 96, 204, 133, 171, 77))
typed("JointSlopesTest", anova(lm(log(hours) ~ offset(-0.5 * load), d), lm(log(hours) ~ load + volts, d))[2, c("F", "Pr(>F)")],
      ratio(aft(Surv(hours) ~ load + volts, d), aft(Surv(hours) ~ offset(-0.5 * load), d)))

d <- data.frame(lower = c(NA, 500, 1000, 2000, NA, 500, 1000, 2000, 730, NA, 500, 1000), upper = c(500, 1000, 2000, NA, 500, 1000, 2000, NA, 730, 500, 1000, 2000),
                kelvin = rep(c(100, 120, 140), c(4, 5, 3)) + 273.15, w = c(1, 2, 6, 11, 3, 7, 8, 2, 1, 13, 6, 1))
d <- transform(d, x = 11604.518 / kelvin, o = log(393.15 / kelvin))
read_out <- function(terms) aft(reformulate(terms, 'Surv(lower, upper, type = "interval2")'), d, weights = w)
fit <- read_out("x + offset(o)")
typed("ReadOutTest", coef(fit)[2], fit$scale, fit$loglik[2], ratio(read_out("factor(kelvin)"), fit), ratio(fit, read_out("offset(o + 0.5 * (x - 29.5))")))

# Step stress. A row uses life up at the rate exp(-b0 - b x - offset), and p is (b0, b, log scale), with x counted from 105 C.
steps <- case("step-stress"); term <- function(celsius) 11604.518 / (celsius + 273.15) - 11604.518 / 378.15
cumulative <- function(law, offset = 0, found_within = 0) function(p) with(steps, {
  rate <- exp(-p[1] - p[2] * term(temp) - offset); used <- ave(rate * (exit - entry), id, FUN = cumsum)
  z <- function(back) log(pmax(0, used - rate * pmin(back, exit - entry))) / exp(p[3])
  failure <- if (found_within > 0) log(exp(law$logS(z(found_within))) - exp(law$logS(z(0)))) else law$logf(z(0)) - p[3] + log(rate / used)
  sum(ifelse(event == 1, failure, law$logS(z(0)))[!duplicated(id, fromLast = TRUE)])
})
start <- c(7, 0.7, -1)
for (ll in list(cumulative(SEV), cumulative(NORMAL), cumulative(LOGIS), cumulative(SEV, found_within = 100))) {
  fit <- mle(ll, start)
  # With an id, AFT Regression's errors are the sandwich's. Each unit's score comes from the likelihood of its rows alone.
  all <- steps
  scores <- t(sapply(split(all, all$id), function(own) { steps <<- own; numDeriv::grad(ll, fit$par) })); steps <- all
  typed("CumulativeWearTest", fit$par[2], exp(fit$par[3]), sandwich(scores, fit$V)[2], fit$loglik)
}
ll <- cumulative(SEV); fit <- mle(ll, start); eyring <- mle(cumulative(SEV, log(378.15 / (steps$temp + 273.15))), start)
deviance <- function(b) 2 * (fit$loglik + climb(function(p) ll(c(p[1], b, p[2])), fit$par[-2])$objective)
typed("CumulativeWearTest", sqrt(fit$V[2, 2]), both_sides(deviance, fit$par[2], 0.3), eyring$par[2], eyring$loglik)
# A unit that ran at 125 C for 200 hours, and then at 85 C.
H <- function(t, p) (sum(c(200, t - 200) * exp(-p[1] - p[2] * term(c(125, 85)))))^exp(-p[3])
g <- function(p) log(H(1500, p) - H(1000, p))
typed("CumulativeWearTest", 1 - exp(-exp(g(fit$par) + c(0, -Z, Z) * delta(g, fit))), root(function(t) H(t, fit$par) - log(2), c(200, 5000)))

# The best age of replacement for a Weibull of shape 2.5, where a failure costs five planned replacements.
cost <- function(a) (5 - 4 * exp(-a^2.5)) / integrate(function(t) exp(-t^2.5), 0, a, rel.tol = 1e-12)$value
typed("ForecastTrials", optimize(cost, c(0.1, 2), tol = 1e-9)$minimum)
