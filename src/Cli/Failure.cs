using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>What a user is told when a command, or one line of a batch, fails.</summary>
internal sealed record Failure(ExitStatus Status, string Code, string Message)
{
    public static Failure From(Exception exception) => exception switch
    {
        InvalidInputException or IOException or UnauthorizedAccessException =>
            new(ExitStatus.InvalidInput, "invalid-input", exception.Message),
        AggregateException { InnerException: { } first } => From(first),
        _ => new(ExitStatus.CheckFailed, "internal-error", $"{exception.GetType().Name}: {exception.Message}"),
    };
}
