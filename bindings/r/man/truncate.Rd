\name{truncate}
\alias{truncate}
\title{A Normal Law Inside a Ball}
\description{The probability of a ball or an ellipsoid under a normal law, and the law's moments inside it.}
\usage{
truncate(x, rho, mean = NULL, center = NULL, shape = NULL)
}
\arguments{
  \item{x}{The eigenvalues of the law's covariance, or that matrix. A connection is passed on to
    \code{base::truncate}.}
  \item{rho}{The \emph{squared} radius.}
  \item{mean}{With a matrix, the mean of the law. The default is 0.}
  \item{center}{With a matrix, the centre \eqn{c} of the region. The default is 0.}
  \item{shape}{With a matrix, an \eqn{A} that makes the region the ellipsoid \eqn{(x - c)' A^{-1} (x - c) \le \rho}.}
}
\value{
A list of class \code{untruncate_truncation}, with \link[=summary.untruncate_fit]{print, summary and plot methods}.
  \item{eigenvalues}{Those of the covariance inside: in the order given, or ascending for a matrix.}
  \item{alpha, log_alpha}{The probability of the region, and its logarithm, which never underflows.}
  \item{tail, log_tail}{The same for the outside, if the mean is the centre.}
  \item{mean, covariance}{The moments inside, for a matrix.}
}
\examples{
truncate(c(0.1, 0.3, 0.8, 2.2), rho = 6)
summary(truncate(matrix(c(2, 0.5, 0.5, 1), 2), rho = 4, mean = c(1, 0)))
}
