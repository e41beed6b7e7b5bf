# usage: speed.R FILE, with the table of speed.py. Prints the best time of each call.
library(untruncate, warn.conflicts = FALSE)

seconds <- function(work, number) {
  min(replicate(40, {
    start <- Sys.time()
    for (i in seq_len(number)) work()
    as.numeric(Sys.time() - start, units = "secs") / number
  }))
}

example <- c(0.1, 0.3, 0.8, 2.2)
mu <- truncate(example, 6)$eigenvalues
cat(sprintf("R       the paper's example  %.1f µs\n", 1e6 * seconds(function() reconstruct(mu, 6), 1000)))

file <- commandArgs(trailingOnly = TRUE)
table <- matrix(readBin(file, "double", file.size(file) / 8), ncol = 10, byrow = TRUE)
cat(sprintf("R       fit  %.1f ms\n", 1e3 * seconds(function() fit(table), 1)))

# mgcv at its default tolerance, and at the tightest power of ten that it reaches on all of these.
for (weights in list(example, 1 / 1:100)) {
  for (q in list(6, seq(3, 9, length.out = 100))) {
    each <- function(work, calls) 1e6 * seconds(work, calls / length(q)) / length(q)
    ours <- each(function() pwchisq(q, weights), 2000)
    for (tol in c(2e-5, 1e-8)) {
      theirs <- function() mgcv::psum.chisq(q, weights, lower.tail = TRUE, tol = tol)
      stopifnot(abs(theirs() - pwchisq(q, weights)) < 2 * tol)
      cat(sprintf(
        "R       alpha, v = %d, %d thresholds  %.2f µs each; mgcv at %g  %.1f µs\n",
        length(weights), length(q), ours, tol, each(theirs, 100)
      ))
    }
  }
}
