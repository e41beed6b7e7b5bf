using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>How the user asks to reconstruct, by flags or on a batch line. What was not said is null.</summary>
internal sealed record MethodChoice(
    string? Method,
    long? Order,
    double? ExpansionPoint,
    string? Splitting,
    long? ExactCount,
    long? Count,
    double? Strength)
{
    /// <summary>In the order of <see cref="ReconstructionMethod"/>.</summary>
    public static readonly string[] Methods = ["exact", "fixed-point", "perturbative", "pade", "mixed", "regularized"];

    /// <summary>In the order of <see cref="Core.Splitting"/>.</summary>
    public static readonly string[] Splittings = ["first-order", "logarithmic"];

    public static bool UsesSeries(ReconstructionMethod method) =>
        method is ReconstructionMethod.Perturbative or ReconstructionMethod.Pade or ReconstructionMethod.Mixed;

    /// <summary>Checks the choice, and warns of each part that the method does not use.</summary>
    public ReconstructionOptions ToOptions(List<Warning> warnings)
    {
        var method = (ReconstructionMethod)Position("method", Method, Methods);
        if (Order > Limits.Order)
        {
            throw new InvalidInputException(
                $"The order must be from 0 to the limit of {Limits.Order}, but it is {Order}.");
        }

        WarnIf(Order is not null && !UsesSeries(method), "order");
        WarnIf(ExpansionPoint is not null && !UsesSeries(method), "expansion point");
        WarnIf(Splitting is not null && !UsesSeries(method), "splitting");
        WarnIf(ExactCount is not null && method != ReconstructionMethod.Mixed, "exact count");
        WarnIf(Strength is not null && method != ReconstructionMethod.Regularized, "strength");
        var options = new ReconstructionOptions
        {
            Method = method,
            ExpansionPoint = ExpansionPoint,
            Splitting = (Splitting)Position("splitting", Splitting, Splittings),
            ExactCount = ExactCount is { } count ? int.CreateSaturating(count) : null,
            SampleSize = Count,
        };
        return options with { Order = (int?)Order ?? options.Order, Strength = Strength ?? options.Strength };

        void WarnIf(bool isIdle, string name)
        {
            if (isIdle)
            {
                warnings.Add(new("option-unused",
                    $"The {name} was given, but the {Methods[(int)method]} method does not use it."));
            }
        }
    }

    private static int Position(string name, string? word, string[] words) =>
        Array.IndexOf(words, word ?? words[0]) is >= 0 and var position
            ? position
            : throw new InvalidInputException(
                $"The {name} is one of {string.Join(", ", words)}, not {Cell.Quote(word)}.");
}
