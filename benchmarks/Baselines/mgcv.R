# Davies's method, as mgcv::psum.chisq has it. Each line of FILE is "rho x1 x2 ...".
#   Rscript mgcv.R time FILE         prints the seconds per value of alpha in a vectorised call, and the tolerance
#   Rscript mgcv.R reconstruct FILE  prints the seconds of the fixed-point iteration for x = mu, and the tolerance
suppressMessages(library(mgcv))

# A warning means that it missed the tolerance or fell back on an approximation, and -1 that it ran out of terms.
davies <- function(rho, lambda, tol, df = rep(1, length(lambda))) {
  alpha <- tryCatch(
    psum.chisq(rho, lambda, df = df, lower.tail = TRUE, tol = tol),
    warning = function(w) NaN,
    error = function(e) NaN
  )
  ifelse(alpha == -1, NaN, alpha)
}

tightest <- function(rho, lambda) {
  for (tol in 10^(-14:-4)) if (!anyNA(davies(rho, lambda, tol))) return(tol)
  NaN
}

fixed_point <- function(rho, mu, tol) {
  lambda <- mu
  previous <- 0
  for (i in 1:20000) {
    raised <- sapply(seq_along(mu), function(k) davies(rho, lambda, tol, 1 + 2 * (seq_along(mu) == k)))
    updated <- mu * davies(rho, lambda, tol) / raised
    step <- max(abs(updated / lambda - 1))
    lambda <- updated
    if (is.na(step)) return(FALSE)
    if (step < tol || step^2 <= 1e-10 * (previous - step)) return(TRUE)
    previous <- step
  }
  FALSE
}

seconds <- function(work) {
  repeats <- 0
  start <- Sys.time()
  while ((elapsed <- as.numeric(Sys.time() - start, units = "secs")) < 1) {
    work()
    repeats <- repeats + 1
  }
  elapsed / repeats
}

arguments <- commandArgs(trailingOnly = TRUE)
for (line in readLines(arguments[2])) {
  numbers <- as.numeric(strsplit(line, " ")[[1]])
  # In units of rho, so that its search for a range of integration is not hindered by the unit.
  rho <- 1
  x <- numbers[-1] / numbers[1]
  result <- switch(arguments[1],
    time = {
      radii <- rho * seq(0.99, 1.01, length.out = 100)
      tol <- tightest(radii, x)
      c(seconds(function() davies(radii, x, tol)) / length(radii), tol)
    },
    reconstruct = {
      tol <- Find(function(tol) fixed_point(rho, x, tol), 10^(-14:-4))
      c(seconds(function() fixed_point(rho, x, tol)), tol)
    }
  )
  cat(sprintf("%.17g", result), "\n")
}
