# Writes terms.csv: regressions with interactions, splines or a shape for each group. Run it here.
source("../rows.R"); source("../likelihood.R"); library(splines)

row_names <- function(at) apply(at, 1, function(r) paste0(names(at), "=", trimws(r), collapse = ";"))
# 'name' replaces the formula in the model's label, and then no coefficients are given.
cox <- function(f, d, at = NULL, t = NULL, name = NULL) for (ties in c("efron", "breslow")) {
  fit <- coxph(f, d, ties = ties, x = TRUE, model = TRUE, eps = 1e-12, toler.chol = 1e-14, iter.max = 100)
  m <- paste0("cox_", ties, " ~ ", if (is.null(name)) text_of(f) else name)
  puts(m, n = fit$n, events = fit$nevent, parameters = length(coef(fit))); put(m, "loglik", fit$loglik, c("null", "model"))
  if (is.null(name)) puts(m, coef = coef(fit), se = sqrt(diag(vcov(fit))), term = names(coef(fit)))
  if (is.null(at)) next
  if (is.null(fit$strata)) {
    X <- model.matrix(fit, data = at); D <- sweep(X, 2, X[1, ])[-1, , drop = FALSE]
    puts(m, log_hazard_ratio = drop(D %*% coef(fit)), log_hazard_ratio_se = sqrt(rowSums((D %*% vcov(fit)) * D)), term = row_names(at)[-1])
  }
  if (ties == "breslow") put(m, "surv", sapply(seq_len(nrow(at)), function(i) summary(survfit(fit, at[i, , drop = FALSE]), times = t)$surv),
                             paste0(row_names(at), ";", at_t(t)))
}
aft <- function(f, d, at = NULL, name = NULL) for (dist in c("weibull", "lognormal")) {
  fit <- survreg(f, d, dist = dist, model = TRUE, x = TRUE, control = TIGHT)
  m <- paste0("survreg_", dist, " ~ ", if (is.null(name)) text_of(f) else name); nm <- c(names(coef(fit)), "Log(scale)")
  puts(m, loglik = fit$loglik[2], scale = fit$scale, parameters = length(nm))
  if (is.null(name)) { put(m, "coef", coef(fit)); put(m, "se", sqrt(diag(vcov(fit))), nm) }
  if (!is.null(at)) for (p in c(0.1, 0.5)) {
    q <- predict(fit, at, type = "quantile", p = p, se.fit = TRUE)
    puts(m, quantile = q$fit, quantile_se = q$se.fit, term = paste0("p=", p, ";", row_names(at)))
  }
}
# Weibull with log eta = X b and log beta = W c; rows may have an entry time.
weibull_direct <- function(f, g, d) {
  X <- model.matrix(f, d); W <- model.matrix(g, d); b <- seq_len(ncol(X))
  each <- function(p) loglik_rows(d, drop(X %*% p[b]), exp(-drop(W %*% p[-b])), SEV)
  fit <- mle(function(p) sum(each(p)), c(log(sum(d$time) / sum(d$status)), rep(0, ncol(X) + ncol(W) - 1)))
  m <- paste0("weibull ~ ", text_of(f), " | shape ~ ", text_of(g))
  nm <- c(paste0("log_eta:", colnames(X)), paste0("log_beta:", colnames(W)))
  put(m, "loglik", fit$loglik); puts(m, coef = fit$par, se = sqrt(diag(fit$V)), term = nm)
  c(fit, model = m)
}
shape_by_group <- function(f, group, d) {
  fit <- weibull_direct(f, reformulate(group), d); y <- update(f, Surv(time, status) ~ .)
  s <- survreg(update(y, paste0(". ~ . + strata(", group, ")")), d, control = TIGHT); same(s$loglik[2], fit$loglik, 1e-10)
  put(fit$model, "beta", 1 / s$scale, paste0(group, "=", sort(unique(d[[group]]))))
  put(fit$model, "common_shape_chisq", 2 * (fit$loglik - survreg(y, d, control = TIGHT)$loglik[2]))
}

d <- transform(use("rossi"), time = week, status = arrest)
f <- Surv(time, status) ~ fin + wexp + age * prio; cox(f, d); aft(f, d)
shape_by_group(~ fin + age + prio + wexp, "wexp", d)

d <- use("gbsg"); at <- data.frame(age = c(50, 22, 35, 45, 60, 75, 85), hormon = 0, nodes = 3)
f <- Surv(time, status) ~ ns(age, knots = c(46, 53, 61), Boundary.knots = c(21, 80)) + hormon + nodes
cox(f, d, at = at, t = 1825, name = "spline(age)+hormon+nodes"); aft(f, d, at = at, name = "spline(age)+hormon+nodes")
finish("terms.csv")
