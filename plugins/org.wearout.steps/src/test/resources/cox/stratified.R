# Writes stratified.csv: R's values for strata, weights, residuals and predictions, on the veteran
# table with made-up entry ages and weights. Run in this folder: Rscript stratified.R
library(survival)
d <- read.csv("../reference/veteran.csv")
i <- seq_len(nrow(d)) - 1
d <- transform(d, entry = floor(time * (i %% 3) / 4), one = 1, share = 0.5 + (i %% 5) / 4)
unit <- data.frame(karno = 70, age = 50, celltype = "large", trt = 2, prior = 0)
out <- NULL
for (ties in c("efron", "breslow")) for (weight in c("one", "share")) {
  put <- function(quantity, value)
    out <<- rbind(out, data.frame(fit = paste(ties, weight), quantity, value = sprintf("%.12g", value)))
  d$w <- d[[weight]]
  fit <- coxph(Surv(entry, time, status) ~ karno + log(age) + celltype + strata(trt) + strata(prior), d, weights = w,
               ties = ties, robust = FALSE, eps = 1e-12, toler.chol = 1e-14, model = TRUE)
  put("coef", coef(fit)); put("loglik", fit$loglik)
  # Weights that are not counts have robust errors, and elsewhere count as Kish's effective units.
  d$w <- d$w * sum(d$w) / sum(d$w^2)
  fit <- update(fit)
  robust <- update(fit, robust = weight == "share", id = i)
  put("se", sqrt(diag(vcov(robust))))
  put("C", fit$concordance[["concordance"]])
  put("martingale", residuals(fit)[1:12]); put("deviance", residuals(fit, "deviance", weighted = FALSE)[1:12])
  # R leaves the weights out of the two transforms that count units.
  for (g in c("log", if (weight == "one") c("km", "rank")))
    put(paste0("zph_", g), cox.zph(fit, g, terms = FALSE)$table[, "chisq"])
  r <- residuals(fit, "schoenfeld", weighted = FALSE)
  put("schoenfeld_squares", colSums(r^2))
  if (weight == "one") put("scaled_squares", colSums(residuals(fit, "scaledsch")^2))
  fit$var <- robust$var
  curve <- survfit(fit, unit, conf.type = "log-log")
  s <- summary(curve, times = c(10, 50, 200))
  put("survival", rbind(s$surv, s$lower, s$upper))
  put("quantile", unlist(quantile(curve, 0.3)))
  s <- summary(survfit(fit, unit, conf.type = "log-log", start.time = 50.5), times = 200)
  put("chance", 1 - c(s$surv, s$upper, s$lower))
}
write.csv(out, "stratified.csv", row.names = FALSE, quote = FALSE)
