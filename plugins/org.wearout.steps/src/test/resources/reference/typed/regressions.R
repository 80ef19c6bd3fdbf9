# The values typed in the tests of regressions.
source("typed.R")
veteran <- published("veteran"); kidney <- published("kidney"); heart <- published("heart"); gbsg <- published("life/gbsg")

d <- data.frame(x = 1:12, g = c("a", "b", "c"), w = c(1, 2, 0.5, 3, 1, 1, 2, 1.5, 1, 1, 4, 1), y = c(0, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0))
fit <- suppressWarnings(glm(y ~ x + g, binomial, d, weights = w, epsilon = 1e-14))
typed("LogisticRegressionTest", coef(summary(fit))[, -3], c(fit$deviance, fit$null.deviance) / 2, fitted(fit)[1:2])

fit <- cox(Surv(time, status) ~ karno + age + trt, veteran)
for (g in c("km", "identity")) typed("CoxProportionalityTest", with(cox.zph(fit, g, terms = FALSE), cor(x, y)))

# The best subset of each size, and correlations.
names <- c("trt", "celltype", "karno", "diagtime", "age", "prior")
least <- function(cost) sapply(1:6, function(k) min(combn(names, k, cost)))
bic <- function(fit, slopes) slopes * log(sum(veteran$status)) - 2 * diff(fit$loglik)
typed("CovariateScreeningTest",
      least(function(x) { fit <- cox(reformulate(x, "Surv(time, status)"), veteran); bic(fit, length(coef(fit))) }),
      least(function(x) { fit <- aft(reformulate(x, "Surv(time, status)"), veteran); bic(fit, length(coef(fit)) - 1) }),
      least(function(x) -summary(lm(reformulate(x, "time"), veteran))$r.squared),
      with(veteran, cor(karno, cbind(age, time, celltype == "large"))))

f <- Surv(time, status) ~ age + nodes + factor(grade) + strata(grade)
typed("ShapeByGroupTest", aft(Surv(time, status) ~ strata(grade), gbsg)$loglik[1],
      predict(aft(f, gbsg), data.frame(age = 50, nodes = 3, grade = 1:3), type = "quantile", p = 0.1, se.fit = TRUE))
gbsg$w <- 0.5 + gbsg$age %% 4 / 3
typed("ShapeByGroupTest", sqrt(colSums((gbsg$w * residuals(aft(f, gbsg, weights = w), "dfbeta"))^2)))

# Limits for the log of the hazard that a unit meets between two ages.
fit <- aft(Surv(time, status) ~ celltype + log(karno), veteran); x <- c(1, 1, 0, 0, log(60))
hazard <- function(from, to) {
  g <- function(p) log(diff((c(from, to) / exp(sum(x * p[1:5])))^exp(-p[6]))); p <- c(coef(fit), log(fit$scale))
  J <- numDeriv::grad(g, p); exp(g(p) + c(0, -Z, Z) * sqrt(drop(J %*% vcov(fit) %*% J)))
}
typed("SurvivalPredictorTest", 1 - exp(-hazard(100, 150)), exp(-hazard(0, 200)))

# Made-up weights, entry ages and clusters.
i <- seq_len(nrow(veteran)) - 1
d <- transform(veteran, i = i, w = 0.5 + i %% 7 / 4, entry = ifelse(i %% 3 == 0, time / 2, 0), three = i %/% 3)
late <- Surv(entry, time, status) ~ karno + age; f <- Surv(time, status) ~ karno + age
fit <- cox(late, d, weights = w, cluster = i)
typed("RobustErrorsTest", se(fit), pchisq(fit$wald.test, 2, lower.tail = FALSE), se(cox(late, d, weights = w, cluster = i, ties = "breslow")))
robust <- function(dist) sqrt(colSums((d$w * residuals(aft(f, d, weights = w, dist = dist), "dfbeta"))^2))
typed("RobustErrorsTest", robust("weibull"), robust("lognormal")[1:3], robust("exponential")[1:3])
glm_sandwich <- function(fit) sandwich(model.matrix(fit) * fit$prior.weights * residuals(fit, "response"), vcov(fit))
rate <- function(...) { fit <- eval.parent(substitute(glm(..., family = poisson, epsilon = 1e-12))); update(fit, start = coef(fit)) }
typed("RobustErrorsTest", glm_sandwich(rate(status ~ karno + age + offset(log(time)), data = d, weights = w)),
      concordance(Surv(time, status) ~ karno, d, weights = w)$var)
curve <- survfit(Surv(entry, time, status) ~ 1, d, weights = w, id = i, robust = TRUE); k <- findInterval(c(20, 100, 300), curve$time)
typed("RobustErrorsTest", curve$std.err[k], curve$std.chaz[k], summary(curve, times = c(20, 100, 300))$n.risk)
typed("RobustErrorsTest", se(cox(late, d, cluster = three)), se(cox(late, d[rep(i + 1, 1 + i %% 3), ], cluster = three)),
      se(aft(f, d, cluster = three))[1:3])

ships <- subset(published("ships"), service > 0)
typed("FailureRateRegressionTest", glm_sandwich(rate(incidents ~ type + factor(year) + factor(period) + offset(log(service)), data = ships))[1:3])
d <- data.frame(n = c(3, 9, 14, 30, 8, 22), g = c("a", "a", "b", "b", "a", "b"), years = 10)
fit <- glm(n ~ g + offset(log(years)), quasipoisson, d); limits <- coef(fit) + qt(0.975, 4) * outer(se(fit), c(-1, 1))
typed("ScaledErrorsTest", coef(summary(fit))[2, 4], limits[2, ], exp(limits[1, ]), anova(fit, test = "F")$`Pr(>F)`[2])

# Errors by unit.
f <- Surv(time, status) ~ age + female; repeats <- case("repeated-failures")
typed("UnitRowsTest", se(aft(f, kidney, cluster = id))[1:3], se(aft(f, kidney, cluster = id, dist = "lognormal"))[1:3],
      se(cox(f, kidney, cluster = id)), cox(f, kidney, cluster = id, ties = "breslow")$rscore,
      sqrt(concordance(Surv(time, status) ~ age, kidney, cluster = id)$var))
for (ties in c("efron", "breslow"))
  typed("UnitRowsTest", se(cox(Surv(start, stop, status) ~ thiotepa + number + size, published("bladder2"), cluster = id, ties = ties)))
typed("UnitRowsTest", se(cox(Surv(start, stop, status) ~ age + year + surgery + transplant, heart, cluster = id)))
fit <- cox(Surv(entry, exit, event) ~ x, repeats, cluster = id)
curve <- survfit(Surv(entry, exit, event) ~ 1, repeats, id = id, robust = TRUE)
typed("UnitRowsTest", coef(summary(fit))[, "Pr(>|z|)"], sqrt(concordance(Surv(entry, exit, event) ~ x, repeats, cluster = id)$var),
      curve$std.chaz[findInterval(c(1, 3), curve$time)])
# survreg takes no late entry, so that likelihood is written out.
source("../likelihood.R")
X <- model.matrix(~ age + year + surgery + transplant, heart)
each <- function(p) loglik_rows(transform(heart, entry = start, time = stop), drop(X %*% p[1:5]), exp(p[6]), SEV)
fit <- mle(function(p) sum(each(p)), c(6, 0, 0, 0, 0, 0))
typed("UnitRowsTest", fit$par[1:5], sandwich(rowsum(numDeriv::jacobian(each, fit$par), heart$id), fit$V)[1:5])

fit <- cox(Surv(hours, event) ~ x, case("fractional-weight"), weights = length_m, robust = TRUE)
d <- case("weighted-baseline"); d <- d[rep(seq_len(nrow(d)), d$n), ]
typed("SilentFaultsTest", coef(summary(fit))[, c("robust se", "Pr(>|z|)")],
      summary(survfit(cox(Surv(hours, failed) ~ pressure, d)), times = 1000)$surv,
      coef(aft(Surv(hours, event) ~ fuel, subset(case("reference-never-failed"), fuel != "diesel")))[2])

# The simulated network, watched from 2005 to 2024.
pipes <- example("pipes"); breaks <- example("breaks"); terms <- ~ material + log(diameter) + log(length) + soil
laid <- as.integer(substr(pipes$installed, 1, 4))
first <- tapply(as.integer(substr(breaks$break_date, 1, 4)), breaks$pipe_id, min)[pipes$pipe_id]
years <- Map(seq, pmax(2005, laid), ifelse(is.na(first), 2024, first)); row <- rep(seq_along(years), lengths(years))
d <- transform(pipes[row, ], age = unlist(years) - laid[row], failed = (unlist(years) == first[row]) %in% TRUE)
# At an age without a failure the step is 0, and those years add nothing to the likelihood.
fit <- glm(update(terms, failed ~ . + factor(age)), binomial("cloglog"), subset(d, age %in% age[failed]), epsilon = 1e-12)
typed("FarringtonModelTest", coef(fit)[2:6], logLik(fit))

age <- function(day) pmax(0, as.numeric(as.Date(day) - as.Date(pipes$installed)) / 365.25); shape <- 1.47441158
pipes <- transform(pipes, n = tabulate(match(breaks$pipe_id, pipe_id), nrow(pipes)), due = age("2024-12-31")^shape - age("2004-12-31")^shape)
fit <- MASS::glm.nb(update(terms, n ~ . + offset(log(due))), pipes, control = glm.control(1e-12, 100))
typed("RenewalPlannerTest", coef(fit)[1] + log(shape), coef(fit)[-1], 1 / fit$theta)
