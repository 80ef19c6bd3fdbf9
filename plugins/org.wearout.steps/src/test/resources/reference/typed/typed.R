# What the scripts of this folder share. Run each of them here.
library(survival)
TOP <- "../../../../../../.."
published <- function(name) read.csv(paste0("../", name, ".csv"))
case <- function(name) read.csv(paste0("../../cases/", name, ".csv"))
example <- function(name) read.csv(file.path(TOP, "examples/data", paste0(name, ".csv")))
Z <- qnorm(0.975)
cox <- function(...) eval.parent(substitute(coxph(..., eps = 1e-12, toler.chol = 1e-14, iter.max = 100, model = TRUE)))
aft <- function(...) eval.parent(substitute(survreg(..., control = survreg.control(500, 1e-13), model = TRUE)))
se <- function(fit) sqrt(diag(vcov(fit)))
sandwich <- function(scores, bread) sqrt(colSums((scores %*% bread)^2))

# Prints values, and stops unless each is typed in the named test. Signs are ignored. A literal of
# three digits or more may be the value rounded.
typed <- function(test, ..., tolerance = 1e-6) {
  file <- Sys.glob(file.path(TOP, c("plugins/*/src/test/java/org/wearout/*/*", "benchmarks/src/main/java/org/wearout/*/*"), paste0(test, ".java")))
  code <- readLines(file); text <- unlist(regmatches(code, gregexpr("[0-9]+(\\.[0-9]+)?(e-?[0-9]+)?", code)))
  rounded <- grepl("^[0-9]+\\.[0-9]+$", text) & nchar(sub("^[0.]*", "", sub(".", "", text, fixed = TRUE))) >= 3
  slack <- ifelse(rounded, 0.5 * 10^-nchar(sub(".*\\.", "", text)), 0)
  values <- as.numeric(unlist(list(...)))
  cat(test, sprintf("%.12g", values), "\n")
  for (v in abs(values)) if (!any(abs(as.numeric(text) - v) <= pmax(slack, tolerance * v))) stop(sprintf("%.12g is not in %s", v, test))
}
