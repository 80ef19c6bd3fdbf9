# The values typed in the tests of curves, the C-index and the normal law.
source("typed.R")
veteran <- published("veteran"); lung <- transform(published("lung"), status = status - 1)

typed("NormalTest", pnorm(c(-9, -3.3, -0.06, 0, 0.19, 1, 2.44, 7.99, 8, 40, 1000), lower.tail = FALSE, log.p = TRUE),
      qnorm(c(1e-100, 1e-9, 0.001, 0.025, 0.4, 0.9)))

d <- subset(published("channing"), age > ageentry)
typed("CurveReferenceTest", coxph(Surv(ageentry, age, death) ~ gender, d, ties = "exact", iter.max = 0)$score)
f <- Surv(time, status) ~ celltype
typed("CurveReferenceTest", survdiff(f, veteran)[c("chisq", "exp")], quantile(survfit(f, veteran), c(0.5, 0.1)))
ages <- c(100, 365, 730); s <- summary(survfit(Surv(time, status) ~ 1, lung, stype = 2, ctype = 1), times = ages)
typed("CurveReferenceTest", s[c("surv", "lower", "std.chaz", "n.risk")])

# The product, over the exits up to each age, of 1 - (weighted failures) / (weight at risk).
product <- function(ages, failing, w = rep(1, nrow(lung))) sapply(ages, function(age)
  prod(sapply(unique(lung$time[lung$time <= age & w > 0]), function(t) 1 - sum((w * failing)[lung$time == t]) / sum(w[lung$time >= t]))))
logistic <- function(f) glm(f, binomial, lung, epsilon = 1e-14)
plain <- logistic(status ~ time); full <- logistic(status ~ log(time) + age + sex)
typed("CurveReferenceTest", product(ages, fitted(plain)), coef(plain)[2], product(ages, fitted(full)), coef(summary(full))[, 4])

# Kernel weights at age 60, with the half-width 10. Equations (2.16) and (2.18) are Gebauer's.
w <- pmax(0, 1 - ((lung$age - 60) / 10)^2); size <- sum(w)^2 / sum(w^2); ages <- c(200, 500)
band <- function(age) {
  u <- unique(lung$time[lung$status == 1 & w > 0 & lung$time <= age])
  Y <- sapply(u, function(t) sum(w[lung$time >= t])) * size / sum(w)
  d <- sapply(u, function(t) sum((w * lung$status)[lung$time == t])) * size / sum(w)
  gap <- function(k) 2 * sum(Y * log1p(k / Y) - (Y - d) * log1p(k / (Y - d))) - Z^2
  sapply(c(1e-6 - min(Y - d), 1e4), function(end) prod(1 - d / (Y + uniroot(gap, sort(c(0, end)), tol = 1e-12)$root)))
}
fit <- logistic(status ~ age + time); m <- predict(fit, data.frame(age = 60, time = lung$time), type = "response")
own <- ifelse(lung$status == 1, m, 1 - m)
typed("KernelConditionalSurvivalTest", size, sapply(ages, band), coef(summary(fit))[, c(1, 4)],
      product(ages, m, w), product(ages, 1, w * own), product(ages, 1, ifelse(w > 0, own / w, 0)))

typed("StepRulesTest", binom.test(10, 10)$conf.int[1],
      summary(survfit(Surv(hours, event) ~ 1, case("dead-on-arrival")), times = c(0, 1000))$surv)
curve <- survfit(Surv(time, status) ~ 1, veteran)
typed("SemiparametricStepTest", summary(curve, times = 100)$surv, quantile(curve, 0.5)$quantile,
      cox(Surv(time, status) ~ trt + age, veteran, ties = "breslow")$score)

uno <- function(...) concordance(Surv(time, status) ~ karno, veteran, timewt = "n/G2", ...)
all <- uno(); early <- uno(ymax = 200)
typed("CIndexTest", all$concordance, sqrt(all$var), all$count[["concordant"]], early$concordance, sqrt(early$var))
by_karno <- cox(Surv(time, status) ~ karno, veteran); by_age <- cox(Surv(time, status) ~ age, veteran)
both <- concordance(by_karno, by_age)
typed("CIndexTest", diff(both$concordance), sqrt(c(1, -1) %*% both$var %*% c(1, -1)))
