# usage: robust.R covMcd|CovMMest COLUMNS FILE...
# Each file holds a table of doubles, row by row. Prints a line for each: the seconds, the mean and the covariance.
arguments <- commandArgs(trailingOnly = TRUE)
estimate <- switch(arguments[1],
  covMcd = function(x) robustbase::covMcd(x)[c("center", "cov")],
  CovMMest = function(x) with(list(fit = rrcov::CovMMest(x)), list(fit@center, fit@cov))
)
invisible(estimate(matrix(rnorm(200), ncol = 2)))
for (file in arguments[-(1:2)]) {
  x <- matrix(readBin(file, "double", file.size(file) / 8), ncol = as.integer(arguments[2]), byrow = TRUE)
  set.seed(1)
  seconds <- system.time(fit <- tryCatch(estimate(x), error = function(e) NaN))[["elapsed"]]
  cat(sprintf("%.17g", c(seconds, unlist(fit))), "\n")
}
