# Writes laws.csv, the expected values of AccelerationReferenceTest. Run it in this folder.
library(survival)
read <- function(name) read.csv(file.path("../reference", paste0(name, ".csv")))
rows <- list()
put <- function(case, ...) {
  values <- c(...)
  rows[[length(rows) + 1]] <<- data.frame(case, quantity = names(values), value = sprintf("%.12g", values))
}

# u is the law's term, o its offset and z a covariate. A level with no failure adds nothing to the
# likelihood with one location per level, so that fit leaves it out.
law <- function(case, d, stress, u, dist, null, o = 0, z = NULL) {
  d <- transform(d, stress = stress, u = u, o = o)
  d$z <- z
  fit <- function(terms, data = d) survreg(reformulate(c(terms, if (!is.null(z)) "z"), "Surv(time, status)"),
                                           data, dist = dist, control = survreg.control(200, 1e-13))
  full <- fit(c("u", "offset(o)")); b <- coef(full)[["u"]]; se <- sqrt(vcov(full)["u", "u"])
  deviance <- function(b0) {
    d$fixed <- d$o + b0 * (d$u - mean(d$u)); d$fixed <- d$fixed - mean(d$fixed)
    2 * (full$loglik[2] - tail(fit("offset(fixed)", d)$loglik, 1))
  }
  limit <- function(side) uniroot(function(x) deviance(x) - qchisq(0.95, 1), b + c(0, side * 4 * se), tol = 1e-12)$root
  levels <- fit("factor(stress)", d[ave(d$status, d$stress) > 0, ])
  ratio <- 2 * (levels$loglik[2] - full$loglik[2]); df <- length(unique(stress)) - 2
  put(case, intercept = coef(full)[[1]], slope = b, std_error = se, scale = full$scale, log_likelihood = full$loglik[2],
      wald = (b - null) / se, ratio = deviance(null), lower = limit(-1), upper = limit(1),
      levels = ratio, levels_p = pchisq(ratio, df, lower.tail = FALSE))
}

motor <- read("imotor"); kelvin <- motor$temp + 273.15
fluid <- transform(read("ifluid"), status = 1)
capacitor <- read("capacitor")
for (dist in c("weibull", "lognormal", "loglogistic", "exponential")) {
  law(paste("imotor arrhenius", dist), motor, motor$temp, 11604.518 / kelvin, dist, 0.7)
  law(paste("imotor eyring", dist), motor, motor$temp, 11604.518 / kelvin, dist, 0.7, o = -log(kelvin))
  law(paste("ifluid inverse-power", dist), fluid, fluid$voltage, log(fluid$voltage), dist, -15)
  law(paste("ifluid log-linear", dist), fluid, fluid$voltage, fluid$voltage, dist, -0.5)
  law(paste("capacitor inverse-power", dist), capacitor, capacitor$voltage, log(capacitor$voltage), dist, -1,
      z = capacitor$temperature)
}

line <- lm(log(time) ~ log(voltage), fluid)
f <- anova(lm(log(time) ~ offset(-15 * log(voltage)), fluid), line)
levels <- anova(line, lm(log(time) ~ factor(voltage), fluid))
put("ifluid least squares", slope = coef(line)[[2]], std_error = sqrt(vcov(line)[2, 2]), f = f$F[2], f_p = f$`Pr(>F)`[2],
    lower = confint(line)[2, 1], upper = confint(line)[2, 2],
    levels_f = levels$F[2], levels_p = levels$`Pr(>F)`[2],
    between = levels$`Sum of Sq`[2] / sigma(line)^2)

# The L2 statistics by quadrature, with a patient's age standing in for a stress.
d <- subset(read("stanford2"), status == 1); line <- lm(log(time) ~ age, d); n <- nrow(d); b <- 4
over <- function(f) integrate(Vectorize(f), min(d$age) + diff(range(d$age)) / 8, max(d$age) - diff(range(d$age)) / 8)$value
g <- function(x) mean(dnorm(x, d$age, b))
q <- over(function(x) weighted.mean(resid(line), dnorm(x, d$age, b))^2)
e <- sigma(line)^2 * over(function(x) 1 / g(x)) * integrate(function(x) dnorm(x)^2, -Inf, Inf)$value / (n * b)
tau <- sqrt(2 * sigma(line)^4 * over(function(x) g(x)^-2) * integrate(function(x) dnorm(x, sd = sqrt(2))^2, -Inf, Inf)$value)
put("stanford2 l2", q = q, t = n * sqrt(b) * (q - e) / tau)

write.csv(do.call(rbind, rows), "laws.csv", row.names = FALSE, quote = FALSE)
