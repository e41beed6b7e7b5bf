# The project's reference values, none of which comes from its own code.

cases <- function(name) {
  folder <- Sys.getenv("UNTRUNCATE_REFERENCE", "../../../../tests/Regression/Reference")
  lapply(readLines(file.path(folder, paste0(name, ".jsonl"))), jsonlite::fromJSON)
}

values <- function(case, key) rep(as.numeric(case[[key]]), if (is.null(case$multiplicity)) 1 else case$multiplicity)

expect_within <- function(actual, expected, bound) {
  testthat::expect_true(length(actual) == length(expected) && all(abs(actual - expected) <= bound))
}

expect_log <- function(actual, log) expect_within(actual, as.numeric(log), 1e-12 * max(1, abs(as.numeric(log))))

test_that("truncate gives mu and alpha", {
  for (case in cases("forward")) {
    result <- truncate(values(case, "lambda"), case$rho)
    expect_within(result$eigenvalues, values(case, "mu"), 1e-13 * values(case, "mu"))
    expect_log(result$log_alpha, case$logAlpha)
  }
})

test_that("pwchisq gives both tails", {
  for (case in cases("tail")) {
    expect_log(pwchisq(case$rho, values(case, "lambda"), lower.tail = FALSE, log.p = TRUE), case$logTail)
  }
  for (case in cases("davies")) expect_within(pwchisq(case$rho, values(case, "lambda")), as.numeric(case$alpha), 1e-4)
})

test_that("the exact and the regularized method give lambda", {
  for (case in cases("inverse")) {
    result <- suppressWarnings(reconstruct(values(case, "mu"), case$rho))
    lambda <- values(case, "lambda")
    expect_within(result$eigenvalues, lambda, 1e-14 * pmax(10, values(case, "condition")) * lambda)
  }
  for (case in cases("regularized")) {
    result <- suppressWarnings(reconstruct(case$mu, case$rho, "regularized", count = case$count))
    expect_within(result$eigenvalues, values(case, "lambda"), 1e-10 * values(case, "lambda"))
  }
})

test_that("the series has its terms in rows", {
  for (case in cases("perturbative")) {
    result <- suppressWarnings(reconstruct(
      values(case, "mu"), case$rho, "perturbative",
      order = case$order, splitting = case$splitting, expansion_point = case$expansionPoint
    ))
    terms <- as.numeric(case$terms[, rep(seq_along(case$mu), case$multiplicity)])
    expect_within(result$terms, terms, 1e-10 * max(abs(terms)))
  }
})

test_that("truncate gives the moments off the centre", {
  for (case in cases("off-centre")) {
    inside <- truncate(case$covariance, case$rho, mean = case$mean)
    covariance <- values(case, "truncatedCovariance")
    expect_within(inside$covariance, covariance, 1e-10 * max(covariance))
    expect_within(inside$mean, values(case, "truncatedMean"), 1e-10 * sqrt(max(covariance)))
  }
})
