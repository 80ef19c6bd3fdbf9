# Writes expected.csv from the tables in this folder. Run it here.
source("../rows.R"); source("../likelihood.R"); source("models.R")

# One sample
life(use("shock"), c(10000, 20000))
d <- use("automotive"); life(d, c(20000, 100000))
fit <- by_survreg(d, matrix(1, nrow(d)), "weibull"); z <- function(p) (log(1e5) - p[1]) / exp(p[2])
limits("ml_weibull", "wald80", exp(-exp(z(fit$par) + qnorm(c(0.1, 0.9)) * delta(z, fit))), "R(100000)")
life(use("alloy"), c(100, 200))
life(use("bearingcage"), c(1000, 8000))
d <- use("voltage"); life(d, c(100, 300)); mixture(d, c(100, 300))
limited(use("lfp1370"), c(100, 1370))

# Failure modes
for (x in list(list("shock", c(10000, 20000, 25000)), list("voltage", c(100, 300, 400)), list("deviceg", c(50, 200, 290)))) {
  d <- use(x[[1]]); mode_weibulls(d, x[[2]]); incidence(d, x[[2]])
}
d <- use("bmt"); incidence(d, c(100, 365, 730)); gray(d, "group")
for (g in 1:3) incidence(subset(d, group == g), c(365, 730), paste0("aalen_johansen group=", g))
d <- use("pregnancy"); incidence(d, c(10, 20, 38))
for (g in 0:1) incidence(subset(d, group == g), c(10, 20, 38), paste0("aalen_johansen group=", g))

# Late entry
invisible(truncated_fits(use("circuit_breaker")))

# Test planning
plans(use("test_plans"))
weibayes(use("bearingcage"), c(1.5, 2, 3), 1000)
weibayes(subset(use("devicea"), celsius == 10), c(1, 2), 2000, "weibayes celsius=10")

# Accelerated life tests
accelerated(use("devicea"), function(d) cbind(Ea = arrhenius(d$celsius)), data.frame(celsius = 10), data.frame(celsius = 80), c(10000, 30000))
accelerated(use("tantalum"), function(d) cbind(Ea = arrhenius(d$celsius), log_volts = log(d$volts)),
            data.frame(celsius = 25, volts = 35), data.frame(celsius = 85, volts = 46.5), 100000)
accelerated(use("alt_load"), function(d) cbind(log_load = log(d$load)), data.frame(load = 60), data.frame(load = 300), 500)

# Prediction Check
brier(Surv(time, status) ~ age + size + nodes + pgr + hormon, use("gbsg"), c(730, 1825))
finish("expected.csv")
