# The fits, limits and plans of expected.R.

positions <- function(d) {
  d <- d[rep(seq_len(nrow(d)), d$count), ]; d <- d[order(d$time, -d$status), ]; n <- nrow(d)
  i <- which(d$status == 1); t <- d$time[i]
  rank <- Reduce(function(r, k) r + (n + 1 - r) / (n + 2 - k), i, 0, accumulate = TRUE)[-1]
  k <- summary(survfit(Surv(time, status) ~ 1, d))
  benard <- function(r) (r - 0.3) / (n + 0.4)
  p <- list(johnson = data.frame(t, F = benard(rank)),
            km_midpoint = data.frame(t = k$time, F = 1 - (k$surv + head(c(1, k$surv), -1)) / 2))
  puts("positions_johnson", time = t, rank = rank, F = p$johnson$F, term = seq_along(t))
  put("positions_km_midpoint", "F", p$km_midpoint$F, at_t(k$time))
  for (how in names(p)) for (dist in if (how == "johnson") setdiff(names(FAMILY), "exponential") else "weibull") {
    x <- if (on_log(dist)) log(p[[how]]$t) else p[[how]]$t; y <- FAMILY[[dist]]$q(p[[how]]$F)
    for (way in c("x_on_y", "y_on_x")) {
      sigma <- if (way == "x_on_y") cov(x, y) / var(y) else var(x) / cov(x, y); mu <- mean(x) - sigma * mean(y)
      m <- paste("rr", how, way, dist, sep = "_")
      puts(m, mu = mu, sigma = sigma, r2 = cor(x, y)^2)
      if (dist == "weibull") puts(m, beta = 1 / sigma, eta = exp(mu), B10 = exp(mu + sigma * SEV$q(0.1)))
    }
  }
}

# Wald and likelihood-ratio limits where the columns of X after the first are zero.
intervals <- function(m, d, X, dist, fit, times, ps = c(B10 = 0.1)) {
  e <- FAMILY[[dist]]; ll <- loglik_of(d, X, e); k <- length(fit$par); se <- sqrt(diag(fit$V))
  same(ll(fit$par), fit$loglik, 1e-10)
  # g is the quantity, and fill(value, rest) the parameters that give it that value; entry j is the one replaced.
  both <- function(term, g, j, fill, back) {
    est <- g(fit$par); s <- delta(g, fit)
    limits(m, "wald", back(est + c(-Z, Z) * s), term)
    side <- function(sign) {
      rest <- fit$par[-j]; v <- est
      gap <- function(v) {
        f <- function(u) ll(fill(v, rest + u * se[-j])); o <- suppressWarnings(climb(f, 0 * rest))
        rest <<- rest + o$par * se[-j]
        -o$objective - fit$loglik + DROP
      }
      repeat { v <- v + sign * s / 2; if (gap(v) < 0) break }
      uniroot(gap, sort(c(v, v - sign * s / 2)), tol = 1e-11 * s)$root
    }
    limits(m, "lr", back(c(side(-1), side(1))), term)
  }
  fix <- function(j) function(v, rest) append(rest, v, j - 1)
  weibull <- dist == "weibull"
  both(if (weibull) "beta" else "sigma", function(p) p[k], k, fix(k), function(x) exp(if (weibull) -x else x))
  both(if (weibull) "eta" else "mu", function(p) p[1], 1, fix(1), if (weibull) exp else identity)
  for (j in seq_len(k - 1)[-1]) both(colnames(X)[j], function(p) p[j], j, fix(j), identity)
  for (b in names(ps)) {
    z <- e$q(ps[[b]])
    both(b, function(p) p[1] + exp(p[k]) * z, 1, function(v, r) c(v - exp(r[k - 1]) * z, r), exp)
  }
  for (t in times) {
    z <- function(p) (log(t) - p[1]) / exp(p[k]); term <- sprintf("R(%.10g)", t)
    both(term, z, 1, function(v, r) c(log(t) - exp(r[k - 1]) * v, r), function(z) exp(e$logS(z)))
  }
  mean <- function(p) p[1] + if (weibull) lgamma(1 + exp(p[k])) else exp(2 * p[k]) / 2
  limits(m, "wald", exp(mean(fit$par) + c(-Z, Z) * delta(mean, fit)), "MTTF")
}

by_survreg <- function(d, X, dist) {
  unit <- if (on_log(dist)) 1 else max(d$time); y <- Surv(d$time / unit, d$status)
  start <- c(if (on_log(dist)) log(max(d$time)) else 1, rep(0, ncol(X) - 1), if (dist != "exponential") 0)
  if (on_log(dist) && dist != "exponential") start <- suppressWarnings(climb(loglik_of(d, X, FAMILY[[dist]]), start))$par
  f <- survreg(y ~ 0 + X, weights = d$count, init = start, control = TIGHT,
               dist = switch(dist, normal = "gaussian", sev = "extreme", dist))
  stopifnot(f$iter < 500); J <- c(rep(unit, ncol(X)), if (dist != "exponential") 1)
  list(par = unname(c(coef(f) * unit, log(f$scale * unit))), V = unname(vcov(f)) * outer(J, J),
       loglik = f$loglik[2] - sum(d$count * d$status) * log(unit))
}
describe <- function(m, dist, mu, sigma, times) {
  e <- FAMILY[[dist]]; to <- if (on_log(dist)) log else identity; from <- if (on_log(dist)) exp else identity
  puts(m, mu = mu, sigma = sigma, B10 = from(mu + sigma * e$q(0.1)), B50 = from(mu + sigma * e$q(0.5)))
  if (dist %in% c("weibull", "exponential")) puts(m, beta = 1 / sigma, eta = exp(mu))
  mttf <- switch(dist, lognormal = exp(mu + sigma^2 / 2), normal = mu, sev = mu + digamma(1) * sigma,
                 loglogistic = if (sigma < 1) exp(mu) * pi * sigma / sin(pi * sigma), exp(mu) * gamma(1 + sigma))
  if (!is.null(mttf)) put(m, "MTTF", mttf)
  put(m, "R", exp(e$logS((to(times) - mu) / sigma)), at_t(times))
}
criteria <- function(m, loglik, k, n) {
  aicc <- -2 * loglik + 2 * k * n / (n - k - 1)
  puts(m, loglik = loglik, AICc = aicc); aicc
}
# The highest local maximum with the threshold in [0, first failure), or NULL if there is none.
weibull3 <- function(d) {
  t1 <- min(d$time[d$status == 1])
  at <- function(g) with(d[d$time > g, ], weibull_fit(time - g, status, count))
  slope <- function(g) with(c(at(g), d[d$time > g, ]),
                            sum(count * (beta * ((time - g) / eta)^beta - status * (beta - 1)) / (time - g)))
  grid <- t1 * c(0:98 / 100, 1 - 10^-seq(2, 8, 0.25)); s <- sapply(grid, slope)
  peaks <- c(if (s[1] < 0) 0, unlist(lapply(which(head(s, -1) > 0 & s[-1] < 0), function(i) root(slope, grid[i + 0:1]))))
  if (!length(peaks)) return(NULL)
  g <- peaks[which.max(sapply(peaks, function(g) at(g)$loglik))]
  c(at(g), threshold = g)
}
life <- function(d, times) {
  positions(d); n <- sum(d$count); X <- matrix(1, nrow(d)); aicc <- c()
  puts("sample", n = n, failures = sum(d$count * d$status))
  for (dist in names(FAMILY)) {
    fit <- by_survreg(d, X, dist); m <- paste0("ml_", dist); sigma <- exp(fit$par[2]); k <- nrow(fit$V)
    describe(m, dist, fit$par[1], sigma, times); aicc[dist] <- criteria(m, fit$loglik, k, n)
    put(m, "se", sqrt(diag(fit$V)) * c(1, sigma)[1:k], c("mu", "sigma")[1:k])
    if (dist == "weibull") {
      same(weibull_fit(d$time, d$status, d$count)$beta, 1 / sigma)
      put(m, "se", sqrt(diag(fit$V)) * c(exp(fit$par[1]), 1 / sigma), c("eta", "beta"))
    }
    if (dist %in% c("weibull", "lognormal")) intervals(m, d, X, dist, fit, times)
  }
  w <- weibull_fit(d$time, d$status, d$count)
  g <- mle(function(p) with(d, sum(count * ifelse(status == 1, dgamma(time, exp(p[1]), scale = exp(p[2]), log = TRUE),
           pgamma(time, exp(p[1]), scale = exp(p[2]), lower.tail = FALSE, log.p = TRUE)))), log(c(w$beta, w$eta / w$beta)))
  p <- exp(g$par); aicc["gamma"] <- criteria("ml_gamma", g$loglik, 2, n)
  puts("ml_gamma", shape = p[1], scale = p[2], B10 = qgamma(0.1, p[1], scale = p[2]), MTTF = prod(p))
  w <- weibull3(d); put("ml_weibull3", "has_maximum", !is.null(w))
  if (!is.null(w)) {
    with(w, puts("ml_weibull3", beta = beta, eta = eta, mu = log(eta), sigma = 1 / beta, threshold = threshold,
                 B10 = threshold + qweibull(0.1, beta, eta), MTTF = threshold + eta * gamma(1 + 1 / beta)))
    aicc["weibull3"] <- criteria("ml_weibull3", w$loglik, 3, n)
  }
  put("ranking", "rank_AICc", rank(aicc))
}

mixture <- function(d, times) {
  ll <- function(p) with(d, { w <- plogis(p[5]); q <- exp(p)
    part <- function(b, e) ifelse(status == 1, dweibull(time, b, e), pweibull(time, b, e, FALSE))
    sum(count * log(w * part(q[1], q[2]) + (1 - w) * part(q[3], q[4]))) })
  t <- with(d, rep(time, count * status))
  starts <- expand.grid(cut = c(0.15, 0.3, 0.5, 0.7, 0.85), b1 = c(0.7, 3), b2 = c(1.5, 5))
  tries <- lapply(seq_len(nrow(starts)), function(i) with(starts[i, ], suppressWarnings(climb(ll,
    c(log(c(b1, quantile(t, cut / 2), b2, quantile(t, (1 + cut) / 2))), qlogis(cut * length(t) / sum(d$count)))))))
  tries <- Filter(function(o) max(o$par[c(1, 3)]) < log(30), tries)        # no spike on a few failures
  value <- -sapply(tries, `[[`, "objective"); p <- unname(tries[[which.max(value)]]$par)
  fit <- mle(ll, if (p[2] < p[4]) p else c(p[c(3, 4, 1, 2)], -p[5])); q <- exp(fit$par); w <- plogis(fit$par[5])
  m <- "ml_weibull_mixture"; criteria(m, fit$loglik, 5, sum(d$count))
  puts(m, beta = q[c(1, 3)], eta = q[c(2, 4)], mu = log(q[c(2, 4)]), sigma = 1 / q[c(1, 3)], proportion = c(w, 1 - w), term = 1:2)
  put(m, "R", w * pweibull(times, q[1], q[2], FALSE) + (1 - w) * pweibull(times, q[3], q[4], FALSE), at_t(times))
  message(dataset, ": ", sum(value > max(value) - 1e-4), " of ", nrow(starts), " starts reach the mixture's maximum")
}
limited <- function(d, times) {
  ll <- function(p) with(d, { w <- plogis(p[3]); q <- exp(p)
    sum(count * ifelse(status == 1, log(w) + dweibull(time, q[1], q[2], TRUE), log1p(-w * pweibull(time, q[1], q[2])))) })
  t <- with(d, rep(time, count * status)); fit <- mle(ll, c(0, log(mean(t)), qlogis(length(t) / sum(d$count))))
  back <- list(beta = exp, eta = exp, proportion = plogis); m <- "ml_weibull_lfp"; s <- sqrt(diag(fit$V))
  est <- mapply(function(f, x) f(x), back, fit$par); put(m, names(est), est, "")
  put(m, "se", s * est * c(1, 1, 1 - est[3]), names(back)); criteria(m, fit$loglik, 3, sum(d$count))
  for (j in 1:3) limits(m, "wald", back[[j]](fit$par[j] + c(-Z, Z) * s[j]), names(back)[j])
  put(m, "R", 1 - est[3] * pweibull(times, est[1], est[2]), at_t(times))
}

# terms(d) gives the stress columns; 'use' and 'test' are one-row tables of conditions.
arrhenius <- function(celsius) 11604.518 / (celsius + 273.15)
accelerated <- function(d, terms, use, test, times, dists = c("weibull", "lognormal")) for (dist in dists) {
  x0 <- drop(terms(use)); X <- cbind(use = 1, sweep(terms(d), 2, x0)); fit <- by_survreg(d, X, dist)
  m <- paste0("alt_", dist); k <- length(fit$par); b <- fit$par[2:(k - 1)]; sigma <- exp(fit$par[k])
  raw <- function(p) c(p[1] - sum(p[2:(k - 1)] * x0), p[2:(k - 1)], exp(p[k])); nm <- c("(Intercept)", colnames(X)[-1])
  put(m, "coef", raw(fit$par)[-k], nm); put(m, "se", delta(raw, fit), c(nm, "sigma"))
  criteria(m, fit$loglik, k, sum(d$count)); describe(m, dist, fit$par[1], sigma, times)
  put(m, "acceleration_factor", exp(sum(b * (x0 - terms(test)))), paste0(names(test), "=", test, collapse = ";"))
  intervals(m, d, X, dist, fit, times)
}

# ---- Failure modes -----------------------------------------------------------------------------------------------
modes_of <- function(d) sort(unique(d$mode[d$status == 1]))
mode_weibulls <- function(d, times) {
  fits <- sapply(modes_of(d), function(k) {
    d$status <- as.integer(d$mode == k); w <- weibull_fit(d$time, d$status, 1, if (is.null(d$entry)) 0 else d$entry)
    X <- matrix(1, nrow(d)); p <- c(log(w$eta), -log(w$beta))
    fit <- if (is.null(d$entry)) by_survreg(d, X, "weibull") else mle(loglik_of(d, X, SEV), p); same(fit$par, p)
    s <- sqrt(diag(fit$V))
    puts("modes_weibull", failures = sum(d$status), beta = w$beta, eta = w$eta, loglik = w$loglik,
         se_beta = s[2] * w$beta, se_eta = s[1] * w$eta, term = k)
    unlist(w)
  })
  R <- function(t) sapply(t, function(t) exp(-sum((t / fits["eta", ])^fits["beta", ])))
  B <- function(p) exp(root(function(x) R(exp(x)) - 1 + p, log(min(fits["eta", ])) + c(-25, 5)))
  area <- function(f, to) integrate(function(x) f(exp(x)) * exp(x), log(to) - 80, log(to), rel.tol = 1e-12, subdivisions = 1000)$value
  put("modes_weibull", "system_R", R(times), at_t(times))
  puts("modes_weibull", system_B10 = B(0.1), system_MTTF = area(R, B(1 - 1e-15)), system_loglik = sum(fits["loglik", ]))
  for (k in colnames(fits)) {
    h <- function(t) fits["beta", k] / t * (t / fits["eta", k])^fits["beta", k]
    put("modes_weibull", "cif", sapply(times, area, f = function(t) h(t) * R(t)), paste0(k, ";", at_t(times)))
  }
}
incidence <- function(d, times, m = "aalen_johansen") {
  if (is.null(d$entry)) d$entry <- 0
  K <- modes_of(d); u <- sort(unique(d$time[d$status == 1])); j <- findInterval(times, u); stopifnot(j > 0)
  Y <- outer(d$entry, u, "<") & outer(d$time, u, ">="); E <- outer(d$time, u, "==") * d$status
  n <- colSums(Y); dd <- colSums(E); S <- cumprod(1 - dd / n); before <- head(c(1, S), -1)
  d$state <- factor(ifelse(d$status == 1, d$mode, "none"), c("none", K)); d$id <- seq_len(nrow(d))
  a <- summary(survfit(Surv(entry, time, state) ~ 1, d, id = id, timefix = FALSE), times = times)
  tra <- matrix(FALSE, length(K) + 1, length(K) + 1); tra[1, -1] <- TRUE
  b <- etm::etm(with(d, data.frame(id, entry, exit = time, from = "0", to = ifelse(status == 1, match(mode, K), "none"))),
                as.character(0:length(K)), tra, if (any(d$status == 0)) "none", s = 0)
  puts(m, surv = S[j], at_risk = sapply(times, function(t) sum(d$entry < t & d$time >= t)), term = at_t(times))
  for (k in seq_along(K)) {
    Ek <- E * (d$mode == K[k]); dk <- colSums(Ek); F <- cumsum(before * dk / n); term <- paste0(K[k], ";", at_t(times))
    se <- sapply(j, function(j) {
      i <- 1:j; G <- ifelse(n[i] > dd[i], (F[j] - F[i]) / (n[i] - dd[i]), 0); A <- before[i] / n[i]
      Yi <- Y[, i, drop = FALSE]; centre <- function(N, count) N[, i, drop = FALSE] - sweep(Yi, 2, (count / n)[i], "*")
      U <- sweep(centre(Ek, dk), 2, A, "*") - sweep(centre(E, dd), 2, G, "*")
      sqrt(c(sum(U^2), sum(rowSums(U)^2)))
    })
    to <- paste(0, k); same(F[j], a$pstate[, k + 1]); same(F[j], etm::trprob(b, to, times))
    same(se[1, ], sqrt(etm::trcov(b, to, times))); same(se[2, ], a$std.err[, k + 1])
    puts(m, cif = F[j], se_greenwood = se[1, ], term = term)
  }
}
gray <- function(d, group) {
  K <- modes_of(d); t <- cmprsk::cuminc(d$time, match(d$mode, K, 0), d[[group]])$Tests
  puts(paste("gray ~", group), chisq = t[, "stat"], df = t[, "df"], p = t[, "pv"], term = K)
}

# ---- Test planning -----------------------------------------------------------------------------------------------
plans <- function(d) for (i in seq_len(nrow(d))) with(d[i, ], {
  shown <- function(n) qbeta(1 - confidence, n - failures, failures + 1)       # reliability over the test shown by n units
  if (is.na(reliability)) return(puts("test_plan", reliability = shown(units)^((mission / test_time)^beta), term = case))
  if (is.na(test_time)) return(puts("test_plan", test_time = mission * (log(shown(units)) / log(reliability))^(1 / beta), term = case))
  R <- reliability^((test_time / mission)^beta); n <- failures + 1
  while (pbinom(failures, n, 1 - R) > 1 - confidence) n <- n + 1
  real <- root(function(n) pbeta(R, n - failures, failures + 1) - 1 + confidence, c(failures + 1e-6, n + 1)); same(ceiling(real), n)
  puts("test_plan", units = n, units_unrounded = real, test_reliability = R, achieved_confidence = 1 - pbinom(failures, n, 1 - R), term = case)
})
weibayes <- function(d, betas, t, m = "weibayes") for (b in betas) {
  T <- sum(d$count * d$time^b); r <- sum(d$count * d$status)
  if (r > 0) put(m, "eta", (T / r)^(1 / b), paste0("beta=", b))
  for (level in c(0.9, 0.95)) {
    eta <- (2 * T / qchisq(level, 2 * r + 2))^(1 / b); term <- paste0("beta=", b, ";confidence=", level)
    puts(m, eta_lower = eta, B10_lower = qweibull(0.1, b, eta), term = term)
    put(m, "R_lower", pweibull(t, b, eta, FALSE), paste0(term, ";", at_t(t)))
  }
}

# ---- Brier scores, judged on the data fitted -------------------------------------------------------------------------
brier <- function(f, d, horizons) {
  w <- survreg(f, d, control = TIGHT); k <- coxph(f, d, ties = "breslow", model = TRUE, eps = 1e-12, toler.chol = 1e-14)
  u <- sort(unique(d$time[d$status == 0]))          # a failure leaves the risk set before a suspension at the same time
  G <- c(1, cumprod(sapply(u, function(t) 1 - sum(d$time == t & d$status == 0) / sum(d$time > t | d$time == t & d$status == 0))))
  km <- function(d, t) 1 - summary(survfit(Surv(time, status) ~ 1, d), times = t, extend = TRUE)$surv
  for (t in horizons) {
    failed <- d$time <= t & d$status == 1
    weight <- ifelse(failed, 1 / G[findInterval(d$time, u, left.open = TRUE) + 1], (d$time > t) / G[findInterval(t, u) + 1])
    risks <- list(weibull = pweibull(t, 1 / w$scale, exp(w$linear.predictors)),
                  cox_breslow = 1 - drop(summary(survfit(k, d), times = t)$surv))
    score <- function(risk) mean(weight * (failed - risk)^2); null <- score(km(d, t))
    for (name in names(risks)) {
      risk <- unname(risks[[name]]); m <- paste0("brier_", name, " ~ ", text_of(f))
      puts(m, brier = score(risk), brier_null = null, skill = 1 - score(risk) / null, mean_predicted = mean(risk), observed = km(d, t), term = at_t(t))
      g <- findInterval(risk, sort(risk)[ceiling(nrow(d) * 1:4 / 5)] + 1e-12) + 1
      puts(m, group_n = tabulate(g), group_predicted = tapply(risk, g, mean), group_observed = sapply(split(d, g), km, t),
           term = paste0(at_t(t), ";group=", 1:5))
    }
  }
}
