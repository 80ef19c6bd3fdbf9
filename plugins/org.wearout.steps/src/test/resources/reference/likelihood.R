# Direct maximisation, for the scripts in life and fleet. Every same() compares two separate calculations.
library(survival)
Z <- qnorm(0.975); DROP <- qchisq(0.95, 1) / 2
TIGHT <- survreg.control(500, 1e-13)

same <- function(a, b, tol = 1e-7) stopifnot(length(a) == length(b), abs(a - b) <= tol * pmax(1, abs(b)))
root <- function(f, range, ...) uniroot(f, range, tol = 1e-13, ...)$root

# Maximises ll, then takes Newton steps in coordinates where the information is the identity.
climb <- function(ll, start) nlminb(start, function(p) min(-ll(p), Inf, na.rm = TRUE),
                                    control = list(iter.max = 1000, eval.max = 3000))
mle <- function(ll, start) {
  p <- suppressWarnings(climb(ll, start))$par; u <- 0 * p; step <- list(eps = 0.05, r = 4)
  L <- t(chol(solve(-optimHess(p, ll, control = list(ndeps = u + 1e-5)))))
  for (i in 1:4) {
    f <- function(u) ll(p + drop(L %*% u))
    g <- numDeriv::grad(f, u, method.args = step); W <- solve(-numDeriv::hessian(f, u, method.args = step))
    p <- p + drop(L %*% W %*% g); L <- L %*% t(chol(W))
  }
  stopifnot(abs(g) < 1e-7)
  list(par = p, loglik = ll(p), V = L %*% t(L))
}
delta <- function(g, fit) {
  J <- numDeriv::jacobian(function(u) g(fit$par + u), 0 * fit$par, method.args = list(eps = 1e-3))
  sqrt(rowSums((J %*% fit$V) * J))
}

SEV <- list(q = function(p) log(-log1p(-p)), logS = function(z) -exp(z), logf = function(z) z - exp(z))
NORMAL <- list(q = qnorm, logS = function(z) pnorm(-z, log.p = TRUE), logf = function(z) dnorm(z, log = TRUE))
LOGIS <- list(q = qlogis, logS = function(z) plogis(-z, log.p = TRUE), logf = function(z) dlogis(z, log = TRUE))
FAMILY <- list(weibull = SEV, lognormal = NORMAL, loglogistic = LOGIS, exponential = SEV, normal = NORMAL, sev = SEV)
on_log <- function(dist) !dist %in% c("normal", "sev")

# Log-likelihood of log T = X b + sigma e, par = (b, log sigma), given T > entry.
loglik_rows <- function(d, mu, sigma, e) {
  z <- (log(d$time) - mu) / sigma
  ifelse(d$status == 1, e$logf(z) - log(sigma * d$time), e$logS(z)) -
    if (is.null(d$entry)) 0 else e$logS((log(d$entry) - mu) / sigma)
}
loglik_of <- function(d, X, e) function(p) sum(d$count * loglik_rows(d, drop(X %*% head(p, -1)), exp(tail(p, 1)), e))

# Weibull fit on (entry, time] from the score equation of the shape.
weibull_fit <- function(time, status, w = 1, entry = 0) {
  u <- max(time); t <- time / u; a <- entry / u + 0 * t; r <- sum(w * status); sl <- sum((w * log(t))[status == 1])
  xlog <- function(x, b) ifelse(x > 0, x^b * log(x), 0); A <- function(b) sum(w * (t^b - a^b))
  b <- exp(root(function(x) r / exp(x) + sl - r * sum(w * (xlog(t, exp(x)) - xlog(a, exp(x)))) / A(exp(x)), c(-4, 5)))
  list(beta = b, eta = u * (A(b) / r)^(1 / b), loglik = r * (log(b * r / A(b) / u) - 1) + (b - 1) * sl)
}
weibull_law <- function(beta, eta) list(H = function(t) (t / eta)^beta, h = function(t) beta / eta * (t / eta)^(beta - 1), far = eta * 60^(1 / beta))
gompertz_law <- function(shape, rate) list(H = function(t) shape * expm1(rate * t), h = function(t) shape * rate * exp(rate * t), far = log1p(60 / shape) / rate)
# Weibull and Gompertz fits with late entry.
truncated_fits <- function(d, show = TRUE) {
  w <- weibull_fit(d$time, d$status, 1, d$entry)
  if (show) puts("ml_weibull", beta = w$beta, eta = w$eta, rate = 1 / w$eta, loglik = w$loglik, AIC = 4 - 2 * w$loglik)
  g <- mle(function(p) with(gompertz_law(exp(p[1]), exp(p[2])), sum(d$status * log(h(d$time)) - H(d$time) + H(d$entry))),
           c(-w$beta, log(w$beta / w$eta))); p <- exp(g$par)
  if (show) puts("ml_gompertz", shape = p[1], rate = p[2], loglik = g$loglik, AIC = 4 - 2 * g$loglik)
  list(weibull = weibull_law(w$beta, w$eta), gompertz = gompertz_law(p[1], p[2]))
}
text_of <- function(f) gsub(" ", "", deparse1(f[[length(f)]]))
