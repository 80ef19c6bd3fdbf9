# The curves and regressions of expected.R.
library(survival)
DISTS <- c("weibull", "lognormal", "loglogistic", "exponential")

label <- function(method, f) paste(method, "~", gsub(" ", "", deparse1(f[[length(f)]])))

km <- function(tag, f, d, times, ...) {
  fit <- survfit(f, d, ...)
  s <- summary(fit, times = times)
  for (q in c("surv", "std.err", "lower", "upper", "cumhaz")) {
    ok <- is.finite(s[[q]])
    put(tag, q, s[[q]][ok], s$time[ok])
  }
  median <- unname(quantile(fit, 0.5, conf.int = FALSE))
  if (!is.na(median)) put(tag, "median", median)
}

aft <- function(f, d, at = NULL, tag = "survreg") for (dist in DISTS) {
  if (is.null(d$count)) d$count <- 1
  fit <- survreg(f, d, weights = count, dist = dist, model = TRUE, control = survreg.control(200, 1e-13))
  m <- label(paste0(tag, "_", dist), f)
  put(m, "n", sum(weights(fit)))
  put(m, "coef", coef(fit))
  put(m, "se", sqrt(diag(vcov(fit))), c(names(coef(fit)), if (dist != "exponential") "Log(scale)"))
  put(m, "scale", fit$scale)
  put(m, "loglik", fit$loglik, c("null", "model"))
  if (!is.null(at)) {
    q <- predict(fit, at, type = "quantile", p = c(0.1, 0.5), se.fit = TRUE)
    term <- paste0("p=", c(0.1, 0.5), ";", paste0(names(at), "=", at, collapse = ";"))
    put(m, "quantile", q$fit, term)
    put(m, "quantile_se", q$se.fit, term)
  }
}

# Direct likelihood of log T = x'b + scale * e for T in (lo, hi], given T > entry.
# lo == hi is an exact time and hi = Inf a right-censored one.
aft_direct <- function(X, entry, lo, hi, dist) {
  e <- switch(dist,
    lognormal = list(S = function(z) pnorm(-z), f = dnorm, score = function(z) -z),
    loglogistic = list(S = function(z) plogis(-z), f = dlogis, score = function(z) -tanh(z / 2)),
    list(S = function(z) exp(-exp(z)), f = function(z) exp(z - exp(z)), score = function(z) 1 - exp(z)))
  p <- ncol(X); free <- dist != "exponential"; exact <- lo == hi; rownames(X) <- NULL
  loglik <- function(par) {
    s <- if (free) exp(par[p + 1]) else 1
    mu <- drop(X %*% par[1:p])
    at <- function(t) {
      z <- (log(t) - mu) / s; ok <- is.finite(z)
      list(z = z, S = e$S(z), f = ifelse(ok, e$f(z), 0), zf = ifelse(ok, z * e$f(z), 0))
    }
    a <- at(entry); l <- at(lo); h <- at(hi); P <- l$S - h$S
    dmu <- ifelse(exact, -e$score(l$z), (l$f - h$f) / P) - a$f / a$S
    dlogs <- ifelse(exact, -e$score(l$z) * l$z - 1, (l$zf - h$zf) / P) - a$zf / a$S
    list(value = sum(log(ifelse(exact, l$f / (s * lo), P)) - log(a$S)),
         gradient = c(crossprod(X, dmu / s), if (free) sum(dlogs)))
  }
  gradient <- function(par) loglik(par)$gradient
  y <- log(ifelse(is.finite(hi), hi, lo))
  starts <- list(c(lm.fit(X, y)$coefficients, if (free) c(`Log(scale)` = log(sd(y)))))
  if (dist == "loglogistic")                          # its truncated likelihood has a plateau: start twice
    starts[[2]] <- with(aft_direct(X, entry, lo, hi, "weibull"), c(coef, `Log(scale)` = log(scale / 2)))
  tries <- lapply(starts, nlminb, function(x) min(-loglik(x)$value, Inf, na.rm = TRUE),
                  function(x) -gradient(x), control = list(iter.max = 500, eval.max = 1000))
  par <- tries[[which.min(sapply(tries, `[[`, "objective"))]]$par
  for (i in 1:4) {                                    # Newton steps to full precision
    H <- numDeriv::jacobian(gradient, par)
    par <- par - solve(H, gradient(par))
  }
  stopifnot(abs(gradient(par)) < 1e-6, Re(eigen(H)$values) < 0)
  list(coef = par[1:p], se = setNames(sqrt(diag(solve(-H))), names(par)),
       scale = if (free) exp(par[[p + 1]]) else 1, loglik = loglik(par)$value)
}

# d has columns entry, and either exit and event, or lo and hi.
aft_ltrc <- function(f, d, tag = "ltrc", dists = DISTS) for (dist in dists) {
  d <- d[complete.cases(d[all.vars(f)]), ]
  if (!"lo" %in% names(d)) d <- transform(d, lo = exit, hi = ifelse(event == 1, exit, Inf))
  fit <- aft_direct(model.matrix(f, d), d$entry, d$lo, d$hi, dist)
  m <- label(paste0(tag, "_", dist), f)
  put(m, "n", nrow(d))
  for (q in names(fit)) put(m, q, fit[[q]])
}

cindex <- function(tag, f, d, reverse) {
  k <- concordance(f, d, reverse = reverse)
  put(tag, "count", k$count); put(tag, "C", unname(k$concordance)); put(tag, "C_se", sqrt(k$var))
}

cox <- function(tag, f, d) for (ties in c("efron", "breslow")) {
  fit <- coxph(f, d, ties = ties, x = TRUE, model = TRUE, eps = 1e-12, toler.chol = 1e-14, iter.max = 100)
  m <- label(paste0(tag, "_", ties), f)
  put(m, "n", fit$n); put(m, "events", fit$nevent)
  put(m, "coef", coef(fit)); put(m, "se", sqrt(diag(vcov(fit))), names(coef(fit)))
  put(m, "loglik", fit$loglik, c("null", "model"))
  r <- as.matrix(residuals(fit, "schoenfeld"))
  for (g in c("km", "identity", "log", "rank")) {
    z <- cox.zph(fit, transform = g, terms = FALSE)
    put(m, paste0("zph_chisq_", g), z$table[, "chisq"])
    put(m, paste0("zph_p_", g), z$table[, "p"])
    if (g == "rank") next
    x <- z$x - mean(z$x); u <- drop(x %*% r); Vu <- drop(fit$var %*% u)   # Grambsch and Therneau (1994)
    put(m, paste0("gt1994_chisq_", g), c(Vu^2 / diag(fit$var), sum(u * Vu)) * fit$nevent / sum(x^2),
        rownames(z$table))
  }
  if (ties == "efron") cindex(m, y ~ lp, list(y = fit$y, lp = round(fit$linear.predictors, 10)), TRUE)
}

# Least squares on log time; each event weighs its equal share of the product-limit jump.
stute <- function(tag, f, d) {
  mf <- model.frame(f, d); y <- model.response(mf); k <- survfit(y ~ 1, timefix = FALSE)
  time <- y[, ncol(y) - 1]
  w <- ifelse(y[, "status"] == 1, (-diff(c(1, k$surv)) / k$n.event)[match(time, k$time)], 0)
  X <- model.matrix(f, mf); m <- label(tag, f)
  put(m, "n", nrow(X)); put(m, "weight_sum", sum(w))
  put(m, "coef", coef(lm(log(time) ~ 0 + X, weights = w)), colnames(X))
}

# Exact minimiser of sum_i sum_j event_i * max(0, e_j - e_i), e = log t - x'b, as an L1 fit.
gehan <- function(f, d) {
  mf <- model.frame(f, d); y <- model.response(mf); X <- model.matrix(f, mf)[, -1, drop = FALSE]
  ij <- expand.grid(i = which(y[, "status"] == 1), j = seq_len(nrow(X)))
  dy <- log(y[ij$i, "time"] / y[ij$j, "time"]); dX <- X[ij$i, , drop = FALSE] - X[ij$j, , drop = FALSE]
  b <- quantreg::rq.fit.br(rbind(dX, -colSums(dX)), c(dy, 1e8))$coefficients
  put(label("gehan", f), "coef", b, colnames(X))
  put(label("gehan", f), "objective", sum(pmax(0, dX %*% b - dy)))
}

# Product-limit with Epanechnikov weights; h is the half-width of the kernel.
beran <- function(y, d, x, at, h, times, tag = "beran") for (x0 in at) {
  w <- 0.75 * (1 - ((d[[x]] - x0) / h)^2); ok <- which(w > 0)
  s <- summary(survfit(y[ok] ~ 1, weights = w[ok]), times = times, extend = TRUE)
  put(sprintf("%s %s=%g h=%g", tag, x, x0, h), "surv", s$surv, times)
}

# Proportional hazards for T in (lo, hi] with a free step baseline on the innermost intervals: the
# likelihood of Farrington's model, and Turnbull's when X has no column. An exact t is (t - 0.001, t].
npmle <- function(lo, hi, X) {
  lo <- ifelse(lo == hi, lo - 0.001, lo)
  right <- Filter(function(r) !any(hi > max(lo[lo < r]) & hi < r), sort(unique(hi)))
  steps <- head(right, -1); open <- hi >= max(right)
  L <- outer(lo, steps, ">="); U <- outer(hi, steps, ">=")
  b <- seq_len(ncol(X)); h <- ncol(X) + seq_along(steps)
  loglik <- function(par) {
    r <- exp(drop(X %*% par[b])); l <- r * drop(L %*% par[h]); u <- r * drop(U %*% par[h])
    Sl <- exp(-l); Su <- ifelse(open, 0, exp(-u)); P <- Sl - Su
    list(value = sum(log(P)), gradient = c(crossprod(X, (u * Su - l * Sl) / P),
                                           crossprod(U, r * Su / P) - crossprod(L, r * Sl / P)))
  }
  g <- function(par) loglik(par)$gradient
  par <- nlminb(c(0 * b, 0.05 + 0 * h), function(x) -loglik(x)$value, function(x) -g(x),
                lower = c(-Inf * b, 0 * h), control = list(iter.max = 1e4, eval.max = 1e4))$par
  on <- c(b, h[par[h] > 1e-4]); par[-on] <- 0
  for (i in 1:4) par[on] <- par[on] - solve(numDeriv::jacobian(function(x) g(replace(par, on, x))[on], par[on]), g(par)[on])
  stopifnot(abs(g(par)[on]) < 1e-8, g(par)[-on] < 1e-8, par[h] >= 0)     # Kuhn-Tucker conditions
  list(coef = par[b], loglik = loglik(par)$value, surv = stepfun(right, c(1, exp(-cumsum(par[h])), 0)))
}
turnbull <- function(tag, lo, hi, times) {
  fit <- npmle(lo, hi, matrix(0, length(lo), 0))
  put(tag, "loglik", fit$loglik); put(tag, "surv", fit$surv(times), times)
}
interval_ph <- function(f, d) {
  X <- model.matrix(f, d)[, -1, drop = FALSE]; fit <- npmle(d$lo, d$hi, X); m <- label("interval_ph", f)
  put(m, "coef", fit$coef, colnames(X)); put(m, "loglik", fit$loglik)
}

poisson_glm <- function(f, d) {
  fit <- glm(f, poisson, d, epsilon = 1e-12, maxit = 100)
  fit <- glm(f, poisson, d, start = coef(fit))          # standard errors at the converged weights
  m <- label("poisson", f)
  put(m, "n", nobs(fit)); put(m, "coef", coef(fit)); put(m, "se", sqrt(diag(vcov(fit))))
  put(m, "deviance", c(null = fit$null.deviance, model = fit$deviance))
  put(m, "loglik", as.numeric(logLik(fit))); put(m, "pearson_chisq", sum(residuals(fit, "pearson")^2))
}
