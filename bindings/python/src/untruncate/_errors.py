"""What can go wrong. Each of these survives pickling, so it can come back from a worker process."""


class UntruncateWarning(UserWarning):
    """A reason not to take a result at face value. Its ``code``, such as ``ill-conditioned``, never changes."""

    def __init__(self, message: str, code: str = "") -> None:
        super().__init__(message)
        self.code = code


class UntruncateError(Exception):
    """The base of all of this package's errors."""


class InvalidInputError(UntruncateError, ValueError):
    """An argument is malformed or past a limit."""


class OutsideDomainError(UntruncateError, ValueError):
    """No solution exists. The method needs a rho above ``smallest_rho``; the regularized method has an estimate."""

    smallest_rho: float


class NoNormalLawError(UntruncateError, ValueError):
    """No normal law has this mean and covariance inside the region."""


class ConvergenceError(UntruncateError, ArithmeticError):
    """An answer could not be reached, or could not be verified."""


class LibraryError(UntruncateError, RuntimeError):
    """The native library cannot run here, or ran out of memory."""
