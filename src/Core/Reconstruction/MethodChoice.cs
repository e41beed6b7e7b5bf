namespace Untruncate.Core;

/// <summary>
/// <see cref="ReconstructionOptions"/> as a user gives them, in words and on a command line or from another language.
/// What was not said is null.
/// </summary>
/// <param name="Method">One of <see cref="Methods"/>. Null means "exact".</param>
/// <param name="Order">The order of the series: see <see cref="ReconstructionOptions.Order"/>.</param>
/// <param name="ExpansionPoint">μ̃ of the series: see <see cref="ReconstructionOptions.ExpansionPoint"/>.</param>
/// <param name="Splitting">One of <see cref="Splittings"/>, for the series only. Null means "first-order".</param>
/// <param name="ExactCount">For the mixed method: see <see cref="ReconstructionOptions.ExactCount"/>.</param>
/// <param name="Count">The number of points: see <see cref="ReconstructionOptions.SampleSize"/>.</param>
/// <param name="Strength">For the regularised method: see <see cref="ReconstructionOptions.Strength"/>.</param>
public sealed record MethodChoice(
    string? Method,
    long? Order,
    double? ExpansionPoint,
    string? Splitting,
    long? ExactCount,
    long? Count,
    double? Strength)
{
    /// <summary>The names of the methods, in the order of <see cref="ReconstructionMethod"/>.</summary>
    public static string[] Methods => ["exact", "fixed-point", "perturbative", "pade", "mixed", "regularized"];

    /// <summary>The names of the splittings, in the order of <see cref="Core.Splitting"/>.</summary>
    public static string[] Splittings => ["first-order", "logarithmic"];

    /// <summary>Whether the method has an order, an expansion point and a splitting.</summary>
    public static bool UsesSeries(ReconstructionMethod method) =>
        method is ReconstructionMethod.Perturbative or ReconstructionMethod.Pade or ReconstructionMethod.Mixed;

    /// <summary>Checks the choice, and warns of each part that the method does not use.</summary>
    /// <exception cref="InvalidInputException">A word is unknown, or the order is out of range.</exception>
    public ReconstructionOptions ToOptions(List<Warning> warnings)
    {
        var method = (ReconstructionMethod)Position("method", Method, Methods);
        Require.InRange(Order ?? 0, 0, Limits.Order, "The order");
        WarnIf(Order is not null && !UsesSeries(method), "order");
        WarnIf(ExpansionPoint is not null && !UsesSeries(method), "expansion point");
        WarnIf(Splitting is not null && !UsesSeries(method), "splitting");
        WarnIf(ExactCount is not null && method != ReconstructionMethod.Mixed, "exact count");
        WarnIf(Strength is not null && method != ReconstructionMethod.Regularized, "strength");
        return new()
        {
            Method = method,
            Order = (int?)Order ?? ReconstructionOptions.Default.Order,
            ExpansionPoint = ExpansionPoint,
            Splitting = (Splitting)Position("splitting", Splitting, Splittings),
            ExactCount = ExactCount is { } count ? int.CreateSaturating(count) : null,
            SampleSize = Count,
            Strength = Strength ?? ReconstructionOptions.Default.Strength,
        };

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
                $"The {name} is one of {string.Join(", ", words)}, "
                + $"not '{(word!.Length > 40 ? word[..40] + "…" : word)}'.");
}
