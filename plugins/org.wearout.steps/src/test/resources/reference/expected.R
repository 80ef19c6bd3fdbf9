# Writes expected.csv from the tables in this folder. Run it here.
source("rows.R"); source("models.R")

d <- transform(use("channing"), entry = ageentry, exit = age, event = death, male = as.integer(gender == 1))
d <- subset(d, exit > entry)
y <- Surv(entry, exit, event) ~ 1; ages <- c(850, 900, 960, 1020, 1080, 1140)
km("km_ltrc", y, d, ages)
km("km_ltrc female", y, subset(d, male == 0), ages)
km("km_ltrc male", y, subset(d, male == 1), c(760, 777, 781, 900))
km("km_ltrc male given T>816", y, transform(subset(d, male == 1 & exit > 816), entry = pmax(entry, 816)), ages)
aft_ltrc(~ 1, d); aft_ltrc(~ male, d)
cox("cox_ltrc", Surv(entry, exit, event) ~ male, d)
cindex("concordance_ltrc risk=male", Surv(entry, exit, event) ~ male, d, TRUE)
stute("stute_ltrc", Surv(entry, exit, event) ~ male, d)
year <- 12 * ceiling((d$exit - d$entry) / 12)      # deaths coarsened to whole years since entry
aft_ltrc(~ male, transform(d, lo = ifelse(event == 1, entry + year - 12, exit),
                           hi = ifelse(event == 1, entry + year, Inf)), "ltrc_yearly_intervals")

d <- transform(use("bcdeter"), lo = lower, hi = ifelse(is.na(upper), Inf, upper), chemo = treat - 1)
aft(Surv(ifelse(lower == 0, NA, lower), upper, type = "interval2") ~ chemo, d)
turnbull("turnbull", d$lo, d$hi, c(5, 12, 20, 25, 31, 40))
for (k in 1:2) with(subset(d, treat == k), turnbull(paste0("turnbull treat=", k), lo, hi, c(5, 12, 20, 25, 40)))
interval_ph(~ chemo, d)

d <- transform(use("lung"), status = status - 1)
f <- Surv(time, status) ~ age + sex + ph.ecog + wt.loss
km("km", Surv(time, status) ~ 1, d, c(100, 200, 365, 500, 730))
aft(f, d); cox("cox", f, d); stute("stute", f, d); gehan(f, d)
cindex("concordance risk=age", Surv(time, status) ~ age, d, TRUE)
beran(Surv(d$time, d$status), d, "age", c(50, 60, 70), 10, c(100, 200, 365, 500))

d <- use("veteran")
f <- Surv(time, status) ~ trt + celltype + karno + age
aft(f, d); cox("cox", f, d); stute("stute", f, d); gehan(f, d)
cindex("concordance time=karno", Surv(time, status) ~ karno, d, FALSE)

d <- use("stanford2")
f <- Surv(time, status) ~ age + t5
aft(f, d); cox("cox", f, d); stute("stute", f, d); gehan(f, d)
beran(Surv(d$time, d$status), d, "age", c(30, 40, 50), 7, c(30, 100, 365, 1000, 2000))

aft(Surv(time, status) ~ I(11604.518 / (temp + 273.15)), use("imotor"), data.frame(temp = 130))
aft(Surv(time) ~ log(voltage), use("ifluid"), data.frame(voltage = 20))
aft(Surv(time, status) ~ I(11604.518 / (temperature + 273.15)) + log(voltage), use("capacitor"),
    data.frame(temperature = 150, voltage = 150))

d <- with(use("turbine"), data.frame(lo = c(hours * NA, hours), hi = c(hours, hours * NA),
                                     count = c(failed, inspected - failed)))
d <- subset(d, count > 0)
aft(Surv(lo, hi, type = "interval2") ~ 1, d)
with(d[rep(seq_len(nrow(d)), d$count), ],
     turnbull("turnbull", ifelse(is.na(lo), 0, lo), ifelse(is.na(hi), Inf, hi), c(10, 18, 26, 34, 42)))

d <- with(use("cracks"), data.frame(lo = c(NA, days), hi = c(days, NA), count = c(fail, 167 - sum(fail))))
aft(Surv(lo, hi, type = "interval2") ~ 1, d)

poisson_glm(incidents ~ type + factor(year) + factor(period) + offset(log(service)), subset(use("ships"), service > 0))
finish("expected.csv", 12)
