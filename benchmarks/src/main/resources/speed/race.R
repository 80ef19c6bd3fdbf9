# R's side of one race: Rscript race.R JOB FILE REPLICATES SECOND_FILE
# With only JOB and FILE it fits once and prints nothing, to be timed from outside. Otherwise it
# prints lines of a name and its values. Tolerances are the defaults. Whatever an answer does not
# need is switched off where survival allows it.
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
replicates <- as.integer(arguments[3])
terms <- paste0("x", 1:7)

read <- function(file) {
  if (requireNamespace("data.table", quietly = TRUE)) {
    data.table::fread(file, data.table = FALSE, showProgress = FALSE)
  } else {
    read.csv(file, colClasses = "numeric")
  }
}
on_terms <- function(response) reformulate(terms, str2lang(response))
answer <- function(estimate, variance) list(estimate = estimate, error = sqrt(diag(variance)))

weibull <- function(d) {
  fit <- survreg(on_terms("Surv(exit, event)"), d, y = FALSE)
  answer(c(coef(fit), log(fit$scale)), fit$var)
}

life <- function(d, times = 1) {
  for (i in seq_len(times)) fit <- survreg(Surv(exit, event) ~ 1, d, y = FALSE)
  answer(c(coef(fit), log(fit$scale)), fit$var)
}

cox <- function(d) {
  fit <- coxph(on_terms("Surv(entry, exit, event)"), d, y = FALSE, timefix = FALSE)
  list(estimate = c(coef(fit), fit$concordance[["concordance"]]),
       error = c(sqrt(diag(fit$var)), fit$concordance[["std"]]))
}

cox_bare <- function(d) {
  fit <- agreg.fit(as.matrix(d[terms]), Surv(d$entry, d$exit, d$event), strata = NULL,
                   offset = NULL, init = NULL, control = coxph.control(), weights = NULL,
                   method = "efron", rownames = NULL, resid = FALSE)
  answer(fit$coefficients, fit$var)
}

curve <- function(d) {
  fit <- survfit(Surv(entry, exit, event) ~ 1, d, timefix = FALSE, conf.type = "none")
  at <- findInterval(c(5, 10, 20, 30, 40), fit$time)
  list(estimate = fit$surv[at], error = fit$surv[at] * fit$std.err[at])
}

c_index <- function(d) {
  fit <- concordance(Surv(entry, exit, event) ~ x1, d, timefix = FALSE)
  list(estimate = fit$concordance, error = sqrt(fit$var))
}

# The rows are sorted once, failures first among ties, so a replicate only orders row numbers.
stute <- function(d) {
  sorted <- order(d$exit, -d$event)
  x <- cbind(1, as.matrix(d[terms]))[sorted, ]
  y <- log(d$exit[sorted])
  event <- d$event[sorted]
  n <- length(y)
  fit <- function(rows) {
    failed <- which(event[rows] == 1)
    jump <- -diff(c(1, cumprod(1 - 1 / (n - failed + 1))))
    rows <- rows[failed]
    lm.wfit(x[rows, ], y[rows], jump)$coefficients
  }
  set.seed(1)
  draws <- replicate(replicates, {
    rows <- sample.int(n, replace = TRUE)
    fit(rows[order(rows)])
  })
  answer(fit(seq_len(n)), cov(t(draws)))
}

# The slopes are restated as log hazard ratios, which is what Farrington's model estimates.
farrington <- function(d) {
  d$lower[d$lower == 0] <- NA
  fit <- survreg(on_terms("Surv(lower, upper, type = 'interval2')"), d, y = FALSE)
  ratios <- -coef(fit)[terms] / fit$scale
  map <- cbind(0, diag(-1 / fit$scale, length(terms)), -ratios)
  answer(ratios, map %*% fit$var %*% t(map))
}

# The log-rank estimate leaves a Cox model of the residual ages nothing to find. For Weibull lives
# the slopes of the two differ by the factor -scale, which gives the steps and the errors.
log_rank_root <- function(d, scale = 1 / 2) {
  x <- as.matrix(d[terms])
  slopes <- numeric(length(terms))
  for (step in 1:12) {
    pace <- exp(-drop(x %*% slopes))
    fit <- coxph(Surv(d$entry * pace, d$exit * pace, d$event) ~ x, timefix = FALSE)
    slopes <- slopes - scale * coef(fit)
  }
  answer(slopes, scale^2 * fit$var)
}

job <- switch(arguments[1], weibull = , "log-rank" = weibull, cox = cox, "cox-bare" = cox_bare,
              curve = curve, "c-index" = c_index, stute = stute, farrington = farrington,
              "life-ranking" = life, "life-limits" = function(d) life(d, 200))
d <- read(arguments[2])
seconds <- system.time(result <- job(d), gcFirst = FALSE)[["elapsed"]]
if (length(arguments) == 2) quit()
while (length(seconds) < 3 && sum(seconds) < 15) {
  seconds <- c(seconds, system.time(job(d))[["elapsed"]])
}
if (arguments[1] == "log-rank") result <- log_rank_root(read(arguments[4]))

put <- function(name, values) cat(name, sprintf("%.17g", values), "\n")
put("fit", min(seconds))
put("estimate", result$estimate)
put("error", result$error)
