# Writes expected.csv from the tables in this folder and in ../life. Run it here.
source("../rows.R"); source("../likelihood.R"); source("models.R")

# Warranty. Two tables are not in the project (see README.md); without them their rows are kept as they are.
charts <- file.path(Sys.getenv("WEAROUT_FIELD"), "../life/data")
if (nzchar(Sys.getenv("WEAROUT_FIELD")) && dir.exists(charts)) {
  d <- chart_lives(use("nevada", charts))
  for (how in c("exact", "interval")) warranty(d, how, 3, list(no_limit = list(length = Inf), `length=4` = list(length = 4),
    `length=4;future=160` = list(length = 4, future = rep(160, 3))))
  d <- use("compressor", charts)
  fit <- warranty(d, "interval", 5, list(no_limit = list(length = Inf), `no_limit;future=1000` = list(length = Inf, future = rep(1000, 5)),
    `length=12` = list(length = 12), `length=12;future=1000` = list(length = 12, future = rep(1000, 5))))
  F <- pweibull(1:12, exp(-fit$par[2]), exp(fit$par[1]))
  puts("warranty_interval", expected_so_far = sum(1000 * F))
} else {
  message("Not remade: the rows of nevada and compressor")
  old <- read.csv("expected.csv", colClasses = c(term = "character"))
  rows <- list(subset(old, dataset %in% c("nevada", "compressor")))
}
d <- with(use("bearingcage", "../life"), data.frame(lo = time, hi = ifelse(status == 1, time, NA), count))
fit <- warranty(transform(d, lo = lo / 300, hi = hi / 300), "exact", 2, list(no_limit = list(length = Inf)))

# Repairable systems
d <- use("valveseat"); mcf(d, c(100, 200, 400, 600, 653)); trend(d, c(400, 1000))
d <- use("five_systems"); mcf(d, c(5, 10, 13, 17, 20, 25)); trend(d, c(20, 40)); kijima(d)
trend(use("trend30"), 6000, TRUE)
trend(use("system_growth"), 1000, TRUE)
d <- use("grampus"); trend(d, 20)
d <- use("halfbeak"); trend(d, 30); kijima(d)
d <- use("aircon"); trend(d, 2000, TRUE); kijima(d)
kijima(use("nine_repairs"))

# Replacement and spares
d <- use("circuit_breaker", "../life"); laws <- truncated_fits(d, FALSE)
for (k in names(laws)) replacement(k, laws[[k]], 10, c(900, 500, 100), c(0, 0.04))
replacement("gompertz_rounded", gompertz_law(0.00391, 0.0758), 10, c(900, 500, 100), 0.04)
invisible(renewal("weibull", laws$weibull$H, c(40, 80, 160)))
spares("spares_weibull in_service", laws$weibull$H, c(1, 10), d$time[d$status == 0])
dataset <- "given"
law <- weibull_law(2.5, 1000); replacement("weibull beta=2.5;eta=1000", law, 1, 5, c(0, 0.0005))
t <- c(500, 1000, 2000, 5000); same(renewal("weibull beta=2.5;eta=1000", law$H, t)[1:3], sapply(t[1:3] / 1000, renewal_series, beta = 2.5), 1e-8)
spares("spares_weibull beta=2.5;eta=1000 new=20", law$H, c(500, 3000), rep(0, 20))
t <- c(0.5, 1, 2, 5); same(renewal("gamma shape=2;scale=1", function(t) t - log1p(t), t), t / 2 - (1 - exp(-2 * t)) / 4, 1e-9)
spares("spares_exponential mean=1000 new=20", function(t) t / 1000, 500, rep(0, 20))
finish("expected.csv")
