using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>Figures 2 and 5: functions of x = ρ/λ̃ in Tallis's limit, for v from 3 to 7.</summary>
internal static class TallisFigures
{
    public static Chart Determinant() =>
        Curves("The determinant (3.14) of the Jacobian in Tallis's limit", "det J", point => point.Determinant);

    public static Chart Xi() => Curves("Ξ of (4.20) is positive", "Ξ(ρ / λ̃)", point => point.Xi);

    private static Chart Curves(string title, string label, Func<TallisPoint, double> value)
    {
        // By x = 35 both functions have all but reached their limits.
        var grid = Enumerable.Range(1, 280).Select(step => step / 8.0);
        Series Curve(int v) =>
            new($"v = {v}", Mark.Line, [.. grid.Select(x => new Point(x, value(new(x, v, lambda: 1))))]);

        Axis horizontal = new("ρ / λ̃", Minimum: 0), vertical = new(label, Minimum: 0);
        return new(title, [new("", horizontal, vertical, [.. Enumerable.Range(3, 5).Select(Curve)])]);
    }
}
