# Gathers expected values as rows of dataset, model, quantity, term and value, and writes them.
rows <- list()

use <- function(name, folder = ".") {
  dataset <<- name
  d <- read.csv(file.path(folder, paste0(name, ".csv")))
  if (is.null(d$count)) d$count <- 1
  d
}
put <- function(model, quantity, value, term = names(value)) {
  if (is.null(term)) term <- ""
  if (is.numeric(term)) term <- sprintf("%.10g", term)
  rows[[length(rows) + 1]] <<- data.frame(dataset, model, quantity, term, value = as.numeric(value))
}
puts <- function(model, ..., term = "") { v <- list(...); for (q in names(v)) put(model, q, v[[q]], term) }
limits <- function(model, kind, x, term) {
  put(model, paste0(kind, "_lower"), min(x), term); put(model, paste0(kind, "_upper"), max(x), term)
}
at_t <- function(t) sprintf("t=%.10g", t)
finish <- function(file, digits = 15) {
  out <- do.call(rbind, rows)
  stopifnot(!anyDuplicated(out[1:4]), is.finite(out$value), !grepl(",", unlist(out)))
  out$value <- sprintf("%.*g", as.integer(digits), out$value)
  write.csv(out, file, row.names = FALSE, quote = FALSE)
}
