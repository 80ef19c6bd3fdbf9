# Runs every script of reference values on a copy of the test resources, and compares what it writes with the kept file.
# Run it in this folder. It changes nothing, and fails if a value differs.
scripts <- c(`reference/expected.R` = "expected.csv", `reference/life/expected.R` = "expected.csv",
             `reference/life/terms.R` = "terms.csv", `reference/fleet/expected.R` = "expected.csv",
             `acceleration/laws.R` = "laws.csv", `cox/stratified.R` = "stratified.csv")
kept <- normalizePath(".."); copy <- tempdir()
stopifnot(file.copy(file.path(kept, c("reference", "acceleration", "cox")), copy, recursive = TRUE))
run <- function(folder, script) {
  setwd(folder)
  if (system2(file.path(R.home("bin"), "Rscript"), script) != 0) stop(script, " failed in ", folder)
}
for (script in names(scripts)) {
  run(file.path(copy, dirname(script)), basename(script))
  file <- file.path(dirname(script), scripts[[script]])
  old <- read.csv(file.path(kept, file)); new <- read.csv(file.path(copy, file)); key <- names(old) != "value"
  if (!identical(old[key], new[key])) stop(file, " has other rows than its script writes")
  gap <- max(ifelse(old$value == new$value, 0, abs(new$value / old$value - 1)), na.rm = TRUE)
  cat(sprintf("%s: %d values, largest relative difference %.2g\n", file, nrow(old), gap))
  stopifnot(is.na(old$value) == is.na(new$value), gap < 1e-6)
}
for (script in c("curves.R", "regressions.R", "lives.R", "time-scale.R")) run(file.path(kept, "reference/typed"), script)
