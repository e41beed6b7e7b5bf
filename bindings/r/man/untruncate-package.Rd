\name{untruncate-package}
\alias{untruncate-package}
\alias{untruncate}
\docType{package}
\title{The Covariance of a Normal Law from Truncated Data}
\description{
\code{\link{fit}} estimates the mean and covariance of a table that has outliers. \code{\link{reconstruct}} recovers a
covariance from what is seen of it inside a ball, and \code{\link[untruncate]{truncate}} is the reverse.
\code{\link{pwchisq}} is the distribution function of a weighted sum of chi-square variables.

Everywhere \code{rho} is the \emph{squared} radius. The functions work under \code{parallel::mclapply}.
}
\section{Warnings and errors}{
A warning has the class \code{untruncate_warning} and a \code{code} that never changes. A result keeps its warnings in
\code{warnings}, named by their codes. An error has the class \code{untruncate_error}, and one of these:
\describe{
  \item{\code{untruncate_invalid_input}}{An argument is malformed or past a limit.}
  \item{\code{untruncate_outside_domain}}{No solution exists. The method needs a \code{rho} above the condition's
    \code{smallest_rho}.}
  \item{\code{untruncate_no_normal_law}}{The same, off the centre.}
  \item{\code{untruncate_no_convergence}}{An answer could not be reached, or could not be verified.}
  \item{\code{untruncate_failed}}{The native library cannot run here, or ran out of memory.}
}
}
\references{
F. Palombi and S. Toti, A perturbative approach to the reconstruction of the eigenvalue spectrum of a normal covariance
matrix from a spherically truncated counterpart, arXiv:1207.1256.
}
\examples{
tryCatch(reconstruct(c(1, 2, 3), rho = 11), untruncate_outside_domain = function(e) e$smallest_rho)
}
