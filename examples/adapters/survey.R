# survey::pchisqsum, for the tasks alpha and tail. An argument names its method.
method <- c(commandArgs(trailingOnly = TRUE), "satterthwaite")[1]
input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  problem <- jsonlite::fromJSON(line)
  side <- function(lower) {
    df <- rep(1, length(problem$lambda))
    survey::pchisqsum(problem$rho, df, problem$lambda, lower, method)
  }
  answer <- tryCatch(list(alpha = side(TRUE), tail = side(FALSE)),
                     error = function(e) list(error = e$message))
  writeLines(jsonlite::toJSON(answer, digits = NA, auto_unbox = TRUE))
  flush(stdout())
}
