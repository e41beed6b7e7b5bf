set.seed(1)
rows <- data.frame(a = rnorm(2000, 5), b = round(rnorm(2000, -300, 1000)), row.names = paste0("r", 1:2000))
rows$a[1:100] <- 20
mu <- c(w = 0.09880785758003321, x = 0.2874222644726587, y = 0.6729328581570598, z = 1.1993038182329634)

test_that("a fit finds the law and the outliers, under their names", {
  result <- fit(rows)
  expect_identical(result$outliers[1:100], setNames(1:100, rownames(rows)[1:100]))
  expect_true(all(abs(result$center - c(5, -300)) < 4 * result$mean_error))
  expect_true(all(abs(result$cov - diag(c(1, 1e6))) < 4 * result$covariance_error))
  expect_identical(dimnames(result$cov), list(c("a", "b"), c("a", "b")))
  expect_equal(result$mah, mahalanobis(rows, result$center, result$cov))
  expect_equal(unname(princomp(covmat = result)$sdev^2), rev(result$eigenvalues))
  expect_identical(dim(princomp(rows, covmat = result)$scores), c(2000L, 2L))
})

test_that("the form of the data does not matter", {
  expect_identical(fit(as.matrix(rows)), fit(rows))
  expect_identical(fit(as.integer(rows$b))$cov, unname(fit(rows["b"])$cov))
  expect_identical(fit(ts(rows))$cov, fit(rows)$cov)
  expect_equal(fit(exp(rows / 100), transform = "log")$center, fit(rows)$center / 100)
  expect_identical(truncate(1:3, 6L), truncate(c(1, 2, 3), 6))
})

test_that("incomplete rows are left out but keep their place", {
  gaps <- rbind(data.frame(a = 1, b = NA), rows)
  gaps$b <- as.integer(gaps$b)
  expect_warning(result <- fit(gaps), "1 of 2001", class = "untruncate_warning")
  expect_identical(result$outliers, fit(rows)$outliers + 1L)
  expect_named(result$warnings, "missing-values")
  expect_identical(result$n.obs, 2000L)
})

test_that("each method solves the paper's example, and names are kept", {
  lambda <- c(w = 0.1, x = 0.3, y = 0.8, z = 2.2)
  solve <- function(...) suppressWarnings(reconstruct(mu, 6, ...))$eigenvalues
  expect_equal(solve(), lambda, tolerance = 1e-13)
  expect_equal(solve("fixed-point"), lambda, tolerance = 1e-9)
  expect_equal(solve("pade", order = 32), lambda, tolerance = 1e-5)
  expect_equal(solve("mixed", exact_count = 4), lambda, tolerance = 1e-13)
  expect_equal(solve("regularized", count = 1e6, strength = 1e-6), lambda, tolerance = 1e-10)
})

test_that("a law comes back from inside an ellipsoid", {
  sigma <- matrix(c(2, 0.5, 0.5, 1), 2, dimnames = list(c("a", "b"), c("a", "b")))
  inside <- truncate(sigma, 4, mean = c(0.5, -1), center = 1:0, shape = diag(c(1, 3)))
  whole <- reconstruct(as.data.frame(inside$covariance), 4, mean = inside$mean, center = 1:0, shape = diag(c(1, 3)))
  expect_equal(whole$covariance, sigma)
  expect_equal(whole$mean, c(a = 0.5, b = -1))
  expect_error(truncate(sigma, 4, mean = c(b = 1, a = 0)), "another order")
})

test_that("pwchisq is pchisq for equal weights", {
  q <- matrix(c(-1, 0, 0.5, 40, 3000, Inf, NA, NaN), 2, dimnames = list(c("a", "b"), NULL))
  for (lower in c(TRUE, FALSE)) {
    for (log in c(TRUE, FALSE)) expect_equal(pwchisq(2 * q, rep(2, 3), lower, log), pchisq(q, 3, , lower, log))
  }
  expect_identical(pwchisq(numeric(), 1), numeric())
})

test_that("bad input is refused in words", {
  refused <- function(call, words) expect_error(call, words, class = "untruncate_invalid_input")
  refused(reconstruct(numeric(), 6), "number of eigenvalues")
  refused(reconstruct(NULL, 6), "x is missing")
  refused(reconstruct(c(1L, NA), 6), "Eigenvalue 2")
  refused(reconstruct(factor(1:2), 60), "real numbers")
  refused(reconstruct(mu, list(6)), "one number")
  refused(reconstruct(mu, 6, c("exact", "pade")), "more than one value")
  refused(truncate(array(1, c(2, 2, 2)), 6), "3 dimensions")
  refused(fit(iris), "Species")
  refused(fit(rows[0, ]), "no rows")
  refused(fit(data.frame()), "number of columns")
  refused(pwchisq(1, 1, lower.tail = NA), "true or false")
  outside <- expect_error(reconstruct(1:3, 11), class = "untruncate_outside_domain")
  expect_identical(outside$smallest_rho, 12)
})

test_that("every result prints, summarises and plots", {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  for (result in list(fit(rows), truncate(1, 6), truncate(diag(2), 6), reconstruct(mu, 6, count = 1000))) {
    expect_output(print(result), "eigenvalues|covariance")
    expect_output(print(summary(result)), "eigenvalues")
    expect_identical(plot(result), result)
  }
  expect_output(print(suppressWarnings(reconstruct(mu, 6, order = 1))), "Warning: The order was given")
})

test_that("a file can still be truncated", {
  path <- tempfile()
  writeLines("text", path)
  connection <- file(path, "r+")
  truncate(connection)
  close(connection)
  expect_identical(file.size(path), 0)
})

test_that("forked workers agree with their parent", {
  # Large enough for parallel loops, and then garbage for the collector.
  work <- function(k) {
    for (i in 1:15) pwchisq(numeric(250000), 1, log.p = TRUE)
    truncate(diag(140) + k, 200)$covariance
  }
  expected <- lapply(1:4, work)
  expect_identical(parallel::mclapply(1:4, work, mc.cores = 2), expected)
})
