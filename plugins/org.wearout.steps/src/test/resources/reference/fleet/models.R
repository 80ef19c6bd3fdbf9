# The forecasts, trend tests and policies of expected.R.

# ---- Warranty ----------------------------------------------------------------------------------------------------
# A chart has one row per lot: month, shipped, and returns in calendar months r2, r3, ... The last column is now.
chart_lives <- function(chart, warranty = Inf) {
  cols <- grep("^r[0-9]+$", names(chart)); month <- as.integer(sub("r", "", names(chart)[cols])); N <- as.matrix(chart[cols])
  age <- outer(-chart$month, month, "+"); seen <- !is.na(N); stopifnot(seen == (age >= 1 & age <= warranty))
  back <- tapply(N[seen], age[seen], sum); k <- as.integer(names(back))
  left <- tapply(chart$shipped - rowSums(N, na.rm = TRUE), pmin(max(month) - chart$month, warranty), sum)
  data.frame(lo = c(k - 1, as.integer(names(left))), hi = c(k, left * NA), count = c(back, left))
}
# 'future' is the number shipped now (age 0), one period from now, and so on.
warranty <- function(d, how, periods, cases) {
  d <- d[d$count > 0, ]; open <- is.na(d$hi)
  lo <- if (how == "interval") ifelse(d$lo == 0, NA, d$lo) else ifelse(open, d$lo, d$hi)
  f <- survreg(Surv(as.numeric(lo), as.numeric(d$hi), type = "interval2") ~ 1, weights = d$count, control = TIGHT, init = c(log(10 * max(d$lo)), 0))
  fit <- list(par = unname(c(coef(f), log(f$scale))), V = vcov(f)); H <- function(t, p) (t / exp(p[1]))^exp(-p[2])
  same(fit$par, mle(function(p) sum(d$count * ifelse(open, -H(d$lo, p), if (how == "interval")
    log(exp(-H(d$lo, p)) - exp(-H(d$hi, p))) else log(H(d$hi, p) / d$hi) - p[2] - H(d$hi, p))), fit$par + 0.05)$par)
  puts(paste0("warranty_", how), beta = 1 / f$scale, eta = exp(coef(f)), loglik = f$loglik[2])
  for (case in names(cases)) {
    W <- cases[[case]]$length; future <- cases[[case]]$future; m <- paste0("warranty_", how, " ", case)
    age <- c(d$lo[open], 1 - seq_along(future)); n <- c(d$count[open], future); cut <- function(t) pmin(pmax(t, 0), W)
    prob <- function(k, p = fit$par) -expm1(H(cut(age), p) - H(cut(age + k), p))
    total <- function(p) sapply(1:periods, function(k) sum(n * prob(k, p))); s <- total(fit$par)
    w <- exp(Z * delta(function(p) log(total(p)), fit))
    puts(m, returns = diff(c(0, s)), cumulative = s, wald_lower = s / w, wald_upper = s * w, term = 1:periods)
  }
  fit
}

# ---- Repairable systems: rows are system, time, event (1 repair, 0 end of observation) ---------------------------
ends <- function(d) { e <- d[d$event == 0, ]; stopifnot(!anyDuplicated(e$system), d$system %in% e$system); e }
mcf <- function(d, times, m = "mcf") {
  e <- ends(d); f <- d[d$event == 1, ]; u <- sort(unique(f$time)); j <- findInterval(times, u)
  N <- unclass(table(factor(f$system, e$system), factor(match(f$time, u), seq_along(u)))); Y <- outer(e$time, u, ">=")
  n <- colSums(Y); dM <- colSums(N) / n; U <- t(apply(sweep(N - sweep(Y, 2, dM, "*"), 2, n, "/"), 1, cumsum))
  M <- cumsum(dM)[j]; se <- sqrt(colSums(U^2))[j]
  puts(m, mcf = M, se = se, log_lower = M / exp(Z * se / M), log_upper = M * exp(Z * se / M), term = at_t(times))
  g <- gaps(d)
  if (all(g$stop > g$start)) {                      # survfit takes no empty interval
    k <- survfit(Surv(start, stop, event) ~ 1, g, id = system, robust = TRUE); i <- findInterval(times, k$time)
    same(M, k$cumhaz[i]); same(se, k$std.chaz[i])
  }
}
gaps <- function(d) {
  d <- d[order(d$system, d$time, -d$event), ]; d$stop <- d$time
  d$start <- ave(d$time, d$system, FUN = function(x) head(c(0, x), -1)); d[d$stop > d$start | d$event == 1, ]
}
# 'failure_ended' says that observation of each system stopped because of its last repair.
trend <- function(d, times, failure_ended = FALSE) {
  e <- ends(d); f <- d[d$event == 1, ]; f$end <- e$time[match(f$system, e$system)]; n <- nrow(f)
  g <- if (failure_ended) f[f$time < f$end, ] else f
  U <- with(g, sum(time - end / 2) / sqrt(sum(end^2) / 12)); X <- with(g, 2 * sum(log(end / time)))
  puts("laplace", U = U, p = 2 * pnorm(-abs(U)))
  puts("mil_hdbk_189", chisq = X, df = 2 * nrow(g), p = 2 * min(pchisq(X, 2 * nrow(g)), pchisq(X, 2 * nrow(g), lower.tail = FALSE)))
  w <- with(gaps(d), weibull_fit(stop, event, 1, start)); b <- w$beta; T <- max(e$time)
  fit <- mle(function(p) sum(log(exp(p[1]) / f$time) + exp(p[1]) * (log(f$time) - p[2])) - sum((e$time / exp(p[2]))^exp(p[1])),
             log(c(b, w$eta)) + 0.05); same(fit$par, log(c(b, w$eta))); same(fit$loglik, w$loglik)
  puts("crow_amsaa", events = n, beta = b, lambda = w$eta^-b, eta = w$eta, loglik = w$loglik, se_beta = b * sqrt(fit$V[1, 1]),
       mtbf_cumulative = T / (T / w$eta)^b, mtbf_instantaneous = T / (T / w$eta)^b / b)
  put("crow_amsaa", "expected_events", (times / w$eta)^b, at_t(times))
}
kijima <- function(d) {
  g <- gaps(d); x <- g$stop - g$start
  for (type in 1:2) {
    age <- function(q) if (type == 1) q * g$start else
      ave(x, g$system, FUN = function(x) head(Reduce(function(v, x) q * (v + x), x, 0, accumulate = TRUE), -1))
    at <- function(q) { v <- age(q); weibull_fit(v + x, g$event, 1, v) }
    grid <- c(0, 10^seq(-5, -2, 0.25), 2:100 / 100); if (any(x == 0)) grid <- grid[-1]
    l <- sapply(grid, function(q) at(q)$loglik); i <- which.max(l); q <- grid[i]; m <- paste0("kijima", type)
    o <- optimize(function(q) at(q)$loglik, grid[c(max(i - 1, 1), min(i + 1, length(grid)))], maximum = TRUE, tol = 1e-12)
    if (o$objective > l[i] + 1e-10) q <- o$maximum
    w <- at(q)
    if (q > 0 && q < 1) {
      fit <- mle(function(p) { v <- age(exp(p[3])); sum(loglik_rows(list(time = v + x, entry = v, status = g$event), p[2], exp(-p[1]), SEV)) },
                 log(c(w$beta, w$eta, q))); same(fit$loglik, w$loglik, 1e-10)
      q <- exp(fit$par[3]); w <- at(q); put(m, "se", exp(fit$par) * sqrt(diag(fit$V)), c("beta", "eta", "q"))
    }
    puts(m, q = q, beta = w$beta, eta = w$eta, lambda = w$eta^-w$beta, loglik = w$loglik)
  }
}

# ---- Replacement and spares --------------------------------------------------------------------------------------
replacement <- function(name, law, cp, cfs, rates) for (cf in cfs) for (r in rates) {
  S <- function(t) exp(-law$H(t) - r * t); area <- function(f, a) integrate(f, 0, a, rel.tol = 1e-12)$value
  failed <- function(a) area(function(t) law$h(t) * S(t), a)
  cost <- function(a) (cp * S(a) + cf * failed(a)) / area(S, a)
  a <- root(function(a) law$h(a) * area(S, a) - failed(a) - cp / (cf - cp), law$far * c(1e-4, 1))
  same(a, optimize(cost, a * c(0.5, 2), tol = 1e-9)$minimum, 1e-5); same(cost(a), (cf - cp) * law$h(a) - r * cp)
  puts(paste0("age_replacement_", name), age = a, cost_rate = cost(a), run_to_failure_cost_rate = cost(law$far),
       term = sprintf("cp=%g;cf=%g;rate=%g", cp, cf, r))
}
# P(at least k renewals by t), one row per starting age: convolution on two grids, extrapolated to step 0.
renewal_tail <- function(H, t, ages = 0) {
  on <- function(n) {
    x <- t * (0:n) / n; first <- t(sapply(ages, function(a) diff(-expm1(H(a) - H(a + x)))))
    G <- -expm1(-H(x)); dF <- diff(G); out <- rowSums(first)
    for (k in 2:40) {
      mid <- (G[-1] + G[-(n + 1)]) / 2; out <- cbind(out, first %*% rev(mid))
      G <- c(0, Re(fft(fft(c(dF, 0 * dF)) * fft(c(mid, 0 * mid)), inverse = TRUE))[1:n] / (2 * n))
    }
    out
  }
  P <- pmax((4 * on(8192) - on(4096)) / 3, 0); stopifnot(P[, 40] < 1e-12); unname(P)
}
renewal_series <- function(beta, x) {               # Smith and Leadbetter (1963), Weibull with eta 1
  g <- exp(lgamma(beta * 1:40 + 1) - lgamma(2:41)); A <- g
  for (k in 2:40) A[k] <- g[k] - sum(g[1:(k - 1)] * A[(k - 1):1])
  sum((-1)^(0:39) * A * x^(beta * 1:40) / gamma(beta * 1:40 + 1))
}
renewal <- function(name, H, times) {
  M <- sapply(times, function(t) sum(renewal_tail(H, t))); put(paste0("renewal_", name), "M", M, at_t(times)); M
}
add_counts <- function(a, b) {                      # distribution of the sum of two counts
  out <- numeric(length(a) + length(b) - 1)
  for (i in seq_along(b)) out[i - 1 + seq_along(a)] <- out[i - 1 + seq_along(a)] + a * b[i]
  out[seq_len(max(which(out > 1e-30)))]
}
count_quantile <- function(pmf, p) sapply(p, function(p) sum(cumsum(pmf) < p))
spares <- function(m, H, horizon, ages, levels = c(0.9, 0.95, 0.99)) for (t in horizon) {
  a <- sort(unique(ages)); n <- tabulate(match(ages, a)); P <- renewal_tail(H, t, a)
  one <- lapply(seq_along(a), function(i) { p <- pmax(-diff(c(1, P[i, ], 0)), 0); p[seq_len(max(which(p > 1e-14)))] })
  pmf <- Reduce(add_counts, rep(one, n)); k <- seq_along(pmf) - 1; mean <- sum(n * P); same(sum(k * pmf), mean)
  puts(m, units = length(ages), first_failures = sum(n * P[, 1]), demand = mean, demand_sd = sqrt(sum((k - mean)^2 * pmf)), term = at_t(t))
  s <- count_quantile(pmf, levels)
  puts(m, spares_exact = s, achieved = cumsum(pmf)[s + 1], term = paste0(at_t(t), ";level=", levels))
}
