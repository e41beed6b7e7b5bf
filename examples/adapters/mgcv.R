# mgcv::psum.chisq, for the tasks alpha and tail. An argument replaces its tol.
tol <- as.numeric(c(commandArgs(trailingOnly = TRUE), 2e-5)[1])
input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  problem <- jsonlite::fromJSON(line)
  side <- function(lower) {
    mgcv::psum.chisq(problem$rho, problem$lambda, lower.tail = lower, tol = tol)
  }
  answer <- list(alpha = side(TRUE), tail = side(FALSE))
  writeLines(jsonlite::toJSON(answer, digits = NA))
  flush(stdout())
}
