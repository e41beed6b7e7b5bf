using System.Text.Json;
using Rationals;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Cli;

/// <summary>A proved bound on the largest relative error of a candidate, as it is printed.</summary>
internal sealed class ErrorBound
{
    private const int Digits = 3;

    /// <summary>Null if the error is infinite.</summary>
    private readonly Interval? error;

    private ErrorBound(Interval? error) => this.error = error;

    /// <summary>The bound, rounded up.</summary>
    public string Text => error is null ? "infinite" : Decimals.Above(error.Upper, Digits);

    public Warning[] Warnings => error switch
    {
        null =>
        [
            new("infinite-error",
                "The relative error is infinite: a λ is exactly 0, as its μ is, and its candidate is not."),
        ],
        _ when Printed(error) > 2 * error.Lower =>
        [
            new("error-unresolved",
                "The error is too small to resolve: the bound is proved, but may be far above it."),
        ],
        _ => [],
    };

    /// <summary>One bound that holds for each of these errors.</summary>
    public static ErrorBound Of(params Interval?[] errors) =>
        new(errors.Contains(null) ? null : errors.MaxBy(error => error!.Upper));

    public bool Exceeds(Rational tolerance) => error is null || Printed(error) > tolerance;

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WritePropertyName("relativeErrorBound");
        json.WriteRawValue(error is null ? "null" : Text);
    }

    private static Rational Printed(Interval error) => Decimals.RoundUp(error.Upper, Digits);
}
