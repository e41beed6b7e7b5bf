using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>What a user is told when a command, or one line of a batch, fails.</summary>
internal sealed record Failure(ExitStatus Status, string Code, string Message)
{
    private const string Regularize =
        " If sampling error is the cause, --method regularized --count M gives an estimate from M points.";

    public static Failure From(Exception exception) => exception switch
    {
        InvalidInputException or Exact.CostLimitException or IOException or UnauthorizedAccessException =>
            new(ExitStatus.InvalidInput, "invalid-input", exception.Message),
        OutsideDomainException outside => new(
            ExitStatus.OutsideDomain,
            "outside-domain",
            outside.Message + Regularize),
        NoNormalLawException none => new(
            ExitStatus.OutsideDomain,
            "outside-domain",
            none.Message + (none.InsideRegion ? Regularize : "")),
        Exact.NoSolutionException => new(ExitStatus.OutsideDomain, "outside-domain", exception.Message),
        Exact.NotProvedException => new(ExitStatus.CheckFailed, "not-proved", exception.Message),
        ConvergenceException => new(ExitStatus.CheckFailed, "not-converged", exception.Message),
        AdvisedException { InnerException: OutsideDomainException outside } =>
            From(outside) with { Message = $"{outside.Message} {exception.Message}" },
        AdvisedException { InnerException: { } cause } =>
            From(cause) with { Message = $"{From(cause).Message} {exception.Message}" },
        AggregateException { InnerException: { } first } => From(first),
        _ => new(ExitStatus.CheckFailed, "internal-error", $"{exception.GetType().Name}: {exception.Message}"),
    };
}

/// <summary>A failure, with what a command knows that the user can do about it.</summary>
internal sealed class AdvisedException(Exception cause, string advice) : Exception(advice, cause);
