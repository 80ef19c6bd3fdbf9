# The values in TimeScaleReferenceTest, by direct maximisation.
source("typed.R")
vans <- example("vans"); log <- example("odometer")
log$age <- as.numeric(as.Date(log$read_on) - as.Date(vans$bought[match(log$van_id, vans$van_id)])) / 365.25
path <- t(sapply(seq_len(nrow(vans)), function(i) {
  own <- log[log$van_id == vans$van_id[i] & log$age < vans$exit[i] - 1e-9, ]
  x <- c(0, own$age, vans$exit[i]); z <- c(0, own$km, vans$km[i])
  c(entry = approx(x, z, vans$entry[i])$y, slope = tail(diff(z) / diff(x), 1))
}))
fleet <- sum(vans$km) / sum(vans$exit)
profile <- function(w, linear, weibull) {
  on <- function(x, z) if (linear) (1 - w) * x + w * z / fleet else x^(1 - w) * (z / fleet)^w
  t <- on(vans$exit, vans$km); t0 <- on(vans$entry, path[, "entry"])
  slope <- if (linear) 1 - w + w * path[, "slope"] / fleet else t * ((1 - w) / vans$exit + w * path[, "slope"] / vans$km)
  loglik <- function(p) {
    S <- function(t) if (weibull) pweibull(t, exp(-p[2]), exp(p[1]), FALSE, TRUE) else plnorm(t, p[1], exp(p[2]), FALSE, TRUE)
    f <- if (weibull) dweibull(t, exp(-p[2]), exp(p[1]), TRUE) else dlnorm(t, p[1], exp(p[2]), TRUE)
    sum(ifelse(vans$event == 1, f + log(slope), S(t)) - S(t0))
  }
  optim(c(2.2, -1), loglik, control = list(fnscale = -1, reltol = 1e-15))$value
}
for (linear in c(TRUE, FALSE)) for (weibull in c(TRUE, FALSE)) {
  best <- optimize(profile, c(0, 1), linear, weibull, maximum = TRUE, tol = 1e-9)
  limit <- function(end) uniroot(function(w) 2 * (best$objective - profile(w, linear, weibull)) - qchisq(0.95, 1), sort(c(end, best$maximum)), tol = 1e-10)$root
  typed("TimeScaleReferenceTest", best$maximum, limit(0.01), limit(0.99), best$objective)
}
